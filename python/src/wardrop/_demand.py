"""Gives a problem its demand model, which may be a Python function."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import pandas as pd
from numpy.typing import NDArray

from . import _calls, _jvm, _pairs
from ._arguments import numbers, trip_table
from ._errors import InputError

_BUILT_IN = ("fixed", "linear", "exponential", "gravity")


@dataclass(frozen=True)
class DemandModel:
    """The arguments ``demand_model`` and ``sensitivity``, once they are checked."""

    model: Any
    sensitivity: float | None

    def __post_init__(self) -> None:
        if not (callable(self.model) or (isinstance(self.model, str) and self.model in _BUILT_IN)):
            raise InputError(f"demand_model must be one of {', '.join(_BUILT_IN)} or a function, but is {self.model!r}")
        if self.sensitivity is not None:
            object.__setattr__(self, "sensitivity", float(numbers(self.sensitivity, "sensitivity")))
        needed = not (callable(self.model) or self.model == "fixed")
        if needed and self.sensitivity is None:
            raise InputError(f"the demand model {self.model} needs a sensitivity")
        if not needed and self.sensitivity is not None:
            raise InputError(f"a sensitivity needs one of the demand models {', '.join(_BUILT_IN[1:])}")

    def apply(self, java: Any, zones: NDArray[Any]) -> Any:
        """Return the Java problem with this model."""
        if callable(self.model):
            interface = _jvm.java_class("python.bridge.OpenProblem$FlatDemandFunction")
            return _calls.run(
                java.withDemandModel("OWN", 0, _jvm.proxy(interface, {"trips": _flat(self.model, zones)}))
            )
        return _calls.run(java.withDemandModel(self.model.upper(), self.sensitivity or 0.0, None))


def _flat(function: Callable[..., Any], zones: NDArray[Any]) -> Callable[..., Any]:
    def trips(travel_class: Any, table: Any, costs: Any) -> Any:
        given = _jvm.floats(table)
        named = {"travel_class": str(travel_class)} if str(travel_class) else {}
        returned, what = function(given, _jvm.floats(costs), **named), "the demand function's trips"
        if isinstance(returned, pd.DataFrame):
            returned = _pairs.matrix([trip_table(returned, zones, what)], len(zones))
        result = numbers(returned, what)
        if result.shape != given.shape:
            raise InputError(f"the demand function must return the shape {given.shape}, and not {result.shape}")
        return _jvm.doubles(result)

    return trips
