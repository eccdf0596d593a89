"""The one JVM of this process, and the arrays that cross to it."""

import contextlib
import functools
import gc
import os
import sys
import tempfile
import threading
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import jpype
import jpype.config
import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _installation
from ._errors import JavaError

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]

_INCUBATOR_NOTICE = b"WARNING: Using incubator modules"
_starting = threading.Lock()
_ready = False
_forked = False


def require() -> None:
    """Start the JVM unless it runs. Call this before every use of a Java object."""
    if _forked:
        raise JavaError(
            "This process was forked from one that had started Java, and Java does not survive a fork."
            " Start processes with multiprocessing.get_context('spawn'), or with joblib or Dask."
        )
    if not _ready:
        with _starting:
            if not _ready:
                _start_for_library()


def _start_for_library() -> None:
    global _ready
    if jpype.isJVMStarted():
        jpype.addClassPath(_installation.jar())
        _ready = True
        return
    own = _installation.user_options()
    # With -Xrs the JVM leaves Ctrl-C and the other signals to Python.
    options = ["-Xrs", "-XX:-UsePerfData", "-Djava.awt.headless=true"]
    if "GC" not in " ".join([*own, os.environ.get("JAVA_TOOL_OPTIONS", ""), os.environ.get("_JAVA_OPTIONS", "")]):
        options.append("-XX:+UseSerialGC")
    home = _installation.java_home()
    _installation.require_start(home, options + own)
    class_path = [str(_installation.jar()), *jpype.getClassPath().split(os.pathsep)]
    start(home, class_path, ["--add-modules=jdk.incubator.vector", *options, *own])


def start(home: Path, class_path: Sequence[str], options: Sequence[str]) -> None:
    """Start the JVM with exactly these options."""
    global _ready
    try:
        with _without_incubator_notice():
            jpype.startJVM(
                *options,
                "--enable-native-access=ALL-UNNAMED",
                jvmpath=_installation.library(home),
                classpath=[entry for entry in class_path if entry],
                interrupt=True,
            )
    except (OSError, RuntimeError) as error:
        raise JavaError(f"The Java in {home} did not start; check WARDROP_OPTS, if it is set: {error}") from None
    if threading.current_thread() is not threading.main_thread():
        # At exit Java would wait for ever for the thread that started it. JPype attaches it again as a daemon.
        jpype.JClass("java.lang.Thread").detach()
    _ready = True


@contextlib.contextmanager
def _without_incubator_notice() -> Iterator[None]:
    """Hold back what is written to standard error, and pass on all but Java's notice of the Vector API."""
    with tempfile.TemporaryFile() as held:
        usual = os.dup(2)
        os.dup2(held.fileno(), 2)
        try:
            yield
        finally:
            os.dup2(usual, 2)
            os.close(usual)
            held.seek(0)
            if said := b"".join(line for line in held if not line.startswith(_INCUBATOR_NOTICE)):
                os.write(2, said)


def _after_fork() -> None:
    global _forked
    if _starting.locked() or jpype.isJVMStarted():
        _forked = True
        # At exit and in Python's garbage collection, JPype would wait for Java threads that this process lacks.
        jpype.config.onexit = False
        gc.callbacks[:] = [each for each in gc.callbacks if getattr(each, "__module__", "") != "_jpype"]


if sys.platform != "win32":
    os.register_at_fork(after_in_child=_after_fork)


def java_class(name: str) -> Any:
    """Return a class by its name under ``org.wardrop``."""
    require()
    return _loaded(name)


@functools.cache
def _loaded(name: str) -> Any:
    return jpype.JClass(f"org.wardrop.{name}")


def doubles(values: ArrayLike) -> Any:
    """Copy numbers to a flat Java array."""
    flat = np.ascontiguousarray(values, dtype=np.float64).reshape(-1)
    return jpype.JArray.of(flat) if flat.size else jpype.JDouble[0]


def ints(values: ArrayLike) -> Any:
    """Copy indexes to a Java array."""
    flat = np.ascontiguousarray(values, dtype=np.int32).reshape(-1)
    return jpype.JInt[:](flat) if flat.size else jpype.JInt[0]


def texts(values: Mapping[str, str]) -> Any:
    """Copy a mapping to a Java one, which Java can read without calling Python."""
    copy = jpype.JClass("java.util.LinkedHashMap")()
    for key, value in values.items():
        copy.put(key, value.encode(errors="replace").decode())
    return copy


def environment() -> Any:
    """Copy the variables that say where datasets come from. Java's own are as they were at its start."""
    wanted = ("WARDROP_", "HOME", "XDG_", "LOCALAPPDATA")
    return texts({k: v for k, v in os.environ.items() if k.startswith(wanted) or k.lower().endswith("_proxy")})


def floats(array: Any) -> Floats:
    """Copy a Java array, of one or two dimensions."""
    return np.array(array, dtype=np.float64)


def frozen(array: Any) -> Floats:
    """Copy a Java or NumPy array to one that cannot be changed."""
    copy = floats(array)
    copy.flags.writeable = False
    return copy


def proxy(interface: Any, methods: dict[str, Any]) -> Any:
    """Return a Java object that calls these functions.

    JPype looks them up in its own ``dict=`` with Python code, and loses a Ctrl-C that arrives there.
    """
    return jpype.JProxy(interface, inst=SimpleNamespace(**methods))
