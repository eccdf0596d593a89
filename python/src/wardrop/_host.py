"""The Python process that Java starts for algorithms in Python files; see the Java class ``PythonProcess``."""

import functools
import importlib.machinery
import importlib.util
import inspect
import json
import os
import signal
import sys
import time
from pathlib import Path
from typing import Any

import jpype

from . import _jvm, _plugin
from ._algorithm import Algorithm
from ._errors import InputError


def main(arguments: list[str]) -> None:
    """Describe the algorithms of a file, or run a Java class that may ask for them."""
    if arguments[0] == "describe":
        Path(arguments[2]).write_text(_describe(arguments[1]), encoding="utf-8")
        return
    home, class_path, java_main, count, *rest = arguments[1:]
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    _jvm.start(Path(home), class_path.split(os.pathsep), rest[: int(count)])
    methods = {
        "describe": lambda file: _describe(str(file)),
        "starter": _starter,
        "processorNanos": time.process_time_ns,
    }
    host = _jvm.proxy(_jvm.java_class("python.plugin.PythonHost"), methods)
    jpype.JClass(java_main).hosted(rest[int(count) :], host)


def _starter(file: Any, class_name: Any) -> Any:
    return _plugin.starter(_algorithms(str(file))[str(class_name)], wrap_errors=True)


def _describe(file: str) -> str:
    try:
        found = _algorithms(file)
        if not found:
            raise InputError("defines no subclass of wardrop.Algorithm that has the methods start and step")
        files = [file, *_imported_beside(Path(file))]
        return json.dumps({"error": "", "algorithms": [_plugin.describe(each, files) for each in found.values()]})
    except InputError as error:
        fault = str(error)
    except (Exception, SystemExit) as error:
        fault = f"cannot be imported:\n{_plugin.explained(error)[1]}"
    return json.dumps({"error": fault, "algorithms": []})


@functools.cache
def _algorithms(file: str) -> dict[str, type[Algorithm]]:
    """Import the file as a script would run, but under a name of its own. Cached bytecode could be out of date."""
    path = Path(file)
    sys.path.insert(1, str(path.parent))
    module = importlib.util.module_from_spec(importlib.machinery.ModuleSpec(f"wardrop_plugin_{path.stem}", None))
    module.__file__ = file
    sys.modules[module.__name__] = module
    exec(compile(path.read_bytes(), file, "exec"), vars(module))
    return {
        each.__name__: each
        for each in vars(module).values()
        if inspect.isclass(each)
        and issubclass(each, Algorithm)
        and each.__module__ == module.__name__
        and not inspect.isabstract(each)
    }


def _imported_beside(file: Path) -> list[str]:
    """Return the user's own modules, under the file's folder, that importing it has loaded."""
    loaded = {getattr(module, "__file__", None) for module in list(sys.modules.values())}
    installed = [Path(__file__).parent, Path(os.__file__).parent]
    return sorted(
        str(path)
        for path in map(Path, filter(lambda name: isinstance(name, str), loaded))  # type: ignore[arg-type]
        if path != file
        and path.is_relative_to(file.parent)
        and path.is_file()
        and not {"site-packages", "dist-packages"} & set(path.parts)
        and not any(path.is_relative_to(folder) for folder in installed)
    )
