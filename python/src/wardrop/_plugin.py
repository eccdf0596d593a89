"""Presents an `Algorithm` to Java: what it says of itself, and its steps."""

import functools
import inspect
import json
import os
import re
import traceback
from collections.abc import Callable
from typing import Any

import numpy as np

from . import _jvm
from ._algorithm import Algorithm
from ._context import Context, CostOverflowError, vector
from ._errors import InputError
from ._parameter import Parameter

_KEYS_OF_AN_ENTRY = {"name", "label", "threads", "depends_on", "budget", "python", "command", "oracle"}
_MOST_FRAMES = 8


def describe(algorithm: type[Algorithm], files: list[str]) -> dict[str, Any]:
    """Return what the Java record ``PythonAlgorithm`` holds."""
    title = algorithm.__name__
    if inspect.isabstract(algorithm):
        raise InputError(f"{title} needs the methods start(self, context) and step(self, context)")
    name = vars(algorithm).get("name") or title.lower()
    if not isinstance(name, str) or not re.fullmatch(r"\w[\w+-]*", name):
        raise InputError(f"{title}.name must be letters, digits, _, + and -, but is {name!r}")
    supports = {
        "ANY_DELAY": True,
        "CLASSES": algorithm.solves_classes,
        "LOGIT": algorithm.solves_logit,
        "STABLE_DYNAMICS": algorithm.solves_stable_dynamics,
    }
    if not isinstance(algorithm.parameters, dict):
        raise InputError(f"{title}.parameters must be a dict, as in {{'alpha': wardrop.Parameter.fraction(0.1)}}")
    return {
        "files": files,
        "className": title,
        "name": name,
        "description": (algorithm.__doc__ or "").strip().partition("\n")[0],
        "parameters": [_setting(title, *each) for each in algorithm.parameters.items()],
        "randomized": bool(algorithm.randomized),
        "supports": [feature for feature, has in supports.items() if has],
    }


def _setting(title: str, name: str, parameter: Any) -> dict[str, Any]:
    if not isinstance(parameter, Parameter):
        raise InputError(f"{title}: the parameter {name} must be made as in wardrop.Parameter.positive({parameter!r})")
    if not re.fullmatch(r"[a-z]\w*", name, re.IGNORECASE) or name.lower() in _KEYS_OF_AN_ENTRY:
        raise InputError(f"{title}: a parameter cannot be called {name!r}")
    return {
        "name": name,
        "kind": parameter.kind,
        "description": parameter.description,
        "usual": 0 if parameter.choices else parameter.default,
        "least": json.dumps(parameter.least),  # as text, since JSON has no infinite numbers
        "most": json.dumps(parameter.most),
        "choices": parameter.choices,
    }


def starter(algorithm: type[Algorithm], *, wrap_errors: bool) -> Any:
    """Return a Java ``Starter``. With ``wrap_errors``, an exception reaches Java as its traceback."""
    guarded = functools.partial(_guarded, wrap_errors=wrap_errors)

    def start(java: Any) -> Any:
        context = Context(java, algorithm.parameters)
        running = algorithm()
        running.start(context)
        if not hasattr(running, "flows"):
            raise ValueError(f"{algorithm.__name__}.start must set self.flows")

        def queues() -> Any:
            return vector(np.zeros(context.size) if running.queues is None else running.queues, context.size, "queues")

        def step() -> None:
            if running.step(context) is not None:
                raise ValueError(f"{algorithm.__name__}.step must change self.flows, and return nothing")

        methods: dict[str, Callable[..., Any]] = {
            "step": step,
            "flows": lambda: vector(running.flows, context.size, "self.flows"),
            "queues": queues,
            "storedBytes": lambda: int(running.stored_bytes),
        }
        return _jvm.proxy(_jvm.java_class("solver.Iterate"), {k: guarded(v) for k, v in methods.items()})

    return _jvm.proxy(_jvm.java_class("python.plugin.PythonHost$Starter"), {"start": guarded(start)})


def _guarded(method: Callable[..., Any], wrap_errors: bool) -> Callable[..., Any]:
    def call(*arguments: Any) -> Any:
        try:
            return method(*arguments)
        except CostOverflowError as overflow:
            raise overflow.java from None
        except BaseException as error:
            if not wrap_errors:
                raise
            raise _jvm.java_class("python.plugin.PythonException")(*explained(error)) from None

    return call


def explained(error: BaseException) -> tuple[str, str]:
    """Return one line with the exception and its place, and its traceback through the user's own code."""
    package = os.path.dirname(__file__)
    frames = traceback.extract_tb(error.__traceback__)
    own = [frame for frame in frames if not frame.filename.startswith((package, "<frozen"))]
    last = traceback.format_exception_only(error)
    lines = ["Traceback (most recent call last):\n", *traceback.format_list(own[-_MOST_FRAMES:]), *last]
    place = f" ({os.path.basename(own[-1].filename)}, line {own[-1].lineno})" if own else ""
    return f"{type(error).__name__}: {error}{place}", "".join(lines).rstrip()
