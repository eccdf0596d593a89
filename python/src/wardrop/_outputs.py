"""The values that a result gives."""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from types import MappingProxyType
from typing import Any

import pandas as pd
from numpy.typing import NDArray

from . import _calls, _jvm, _pairs
from ._errors import InputError
from ._frozen import Frozen
from ._jvm import Floats
from ._pairs import Pairs
from ._problem import Problem


@dataclass(frozen=True)
class Checkpoint:
    """One row of a trace: where a solve stood when its flows were judged. Infeasible flows have NaN for the gaps."""

    iteration: int
    epochs: float
    seconds: float
    objective: float
    relative_gap: float
    bound_gap: float
    stored_bytes: int

    @classmethod
    def _of(cls, row: Any) -> Checkpoint:
        iteration, epochs, seconds, objective, relative_gap, bound_gap, stored_bytes = _jvm.floats(row).tolist()
        return cls(int(iteration), epochs, seconds, objective, relative_gap, bound_gap, int(stored_bytes))


@dataclass(frozen=True)
class Totals:
    """What vehicles add up to. The time includes turns, and trips inside a zone or without a path do not count."""

    trips: float
    time: float
    distance: float
    revenue: float


class SelectedTrips(Frozen):
    """The trips that use any of some links. A trip over several of them counts once.

    Attributes
    ----------
    flows : ndarray
        Their flow on every link, in car equivalents.
    class_flows : dict of str to ndarray
        The same for each class, in vehicles.
    """

    flows: Floats
    class_flows: Mapping[str, Floats]
    _tables: list[Pairs]
    _zones: NDArray[Any]

    def __init__(
        self, flows: Floats, class_flows: Mapping[str, Floats], tables: list[Pairs], zones: NDArray[Any]
    ) -> None:
        self.__dict__.update(flows=flows, class_flows=class_flows, _tables=tables, _zones=zones)

    def _state(self) -> dict[str, Any]:
        return {
            "flows": self.flows,
            "class_flows": self.class_flows,
            "_tables": self._tables,
            "_zones": self._zones.tolist(),
        }

    def _migrated(self, state: dict[str, Any], version: int) -> dict[str, Any]:
        if version > 1:
            return state | {"_zones": pd.Index(state["_zones"]).to_numpy()}
        # Version 1 did not keep the zones' ids.
        tables = [Pairs.of_matrix(own) for own in state["class_trips"].values() or [state["trips"]]]
        return state | {"_tables": tables, "_zones": pd.Index([None] * len(state["trips"])).to_numpy()}

    def __repr__(self) -> str:
        pairs = len({pair for own in self._tables for pair in zip(own.origins, own.destinations, strict=True)})
        return f"<SelectedTrips: {sum(own.values.sum() for own in self._tables):.6g} trips of {pairs} pairs>"

    @cached_property
    def trips(self) -> Floats:
        """Their number from each zone to each, in vehicles."""
        return _pairs.matrix(self._tables, len(self._zones))

    @cached_property
    def class_trips(self) -> Mapping[str, Floats]:
        """The same for each class."""
        named = zip(self.class_flows, self._tables, strict=False)
        return {name: _pairs.matrix([own], len(self._zones)) for name, own in named}

    @property
    def trip_pairs(self) -> pd.DataFrame:
        """The same as a new frame, like `Problem.trip_pairs`."""
        return _pairs.listed(self._tables, self._zones, list(self.class_flows))


class Skims(Frozen):
    """Matrices from each zone to each, which are infinite where there is no route. Each is made when first read."""

    _least: Callable[[], Any]
    _all: Callable[[], Any]

    def __init__(self, least: Callable[[], Any], every: Callable[[], Any]) -> None:
        self.__dict__.update(_least=least, _all=every)

    def _state(self) -> dict[str, Any]:
        return {"cost": self.cost, "_matrices": self._matrices}

    def __repr__(self) -> str:
        return "<Skims: cost, time, distance, toll>"

    @cached_property
    def _matrices(self) -> Floats:
        return _jvm.frozen([_jvm.floats(matrix) for matrix in self._all()])

    @cached_property
    def cost(self) -> Floats:
        """The least cost; under logit, the expected least cost."""
        return _jvm.frozen(self._least())

    @property
    def time(self) -> Floats:
        """The mean time of the pair's trips, or that of a route of least cost if it has none."""
        return self._matrices[1, :, :]

    @property
    def distance(self) -> Floats:
        """The mean distance, likewise."""
        return self._matrices[2, :, :]

    @property
    def toll(self) -> Floats:
        """The mean toll, likewise."""
        return self._matrices[3, :, :]


class Gradient(Frozen):
    """How fast one number changes with each input, once the traffic has settled again.

    Attributes
    ----------
    cost : ndarray
        For each link, by a cost that is added to it for all classes. That cost is not travel time.
    capacity, free_flow_time, b, power : ndarray
        By each link's value of that name.
    dispersion : float
        Under logit, by the problem's dispersion; otherwise NaN. ``class_dispersion`` has that of each class by name.
    """

    cost: Floats
    capacity: Floats
    free_flow_time: Floats
    b: Floats
    power: Floats
    dispersion: float
    class_dispersion: Mapping[str, float]
    _classes: tuple[str, ...]
    _problem: Problem
    _java: Any
    _solution: Callable[[], Any]

    def __init__(self, java: Any, problem: Problem, solution: Callable[[], Any]) -> None:
        arrays = {"cost": java.cost(), "capacity": java.capacity(), "free_flow_time": java.freeFlowTime()}
        arrays |= {"b": java.b(), "power": java.power()}
        self.__dict__.update({name: _jvm.frozen(array) for name, array in arrays.items()})
        by_class = {name: float(java.dispersion(name)) for name in problem.classes}
        self.__dict__.update(dispersion=float(java.dispersion("")), class_dispersion=by_class)
        self.__dict__.update(_classes=problem.classes, _problem=problem, _java=java, _solution=solution)

    def _state(self) -> dict[str, Any]:
        names = [
            "cost",
            "capacity",
            "free_flow_time",
            "toll",
            "_classes",
            *({"b", "power", "dispersion", "class_dispersion"} & {*vars(self)}),
        ]
        for name in ("_trips", "_by_pairs"):
            # A matrix may be too large, and a pickle of version 1 has no pairs.
            with contextlib.suppress(InputError):
                names += [name] if getattr(self, name) is not None else []
        return {name: getattr(self, name) for name in names}

    def _live(self) -> Any:
        if "_java" not in self.__dict__:
            raise InputError("this gradient was pickled without these values; read them in the process that solved it")
        return self._solution()

    def __repr__(self) -> str:
        return "<Gradient: cost, capacity, free_flow_time, b, power, toll, trips>"

    @cached_property
    def toll(self) -> Floats:
        """By each link's toll."""
        return _jvm.frozen(_calls.wait(self._live().byTolls(self._java)))

    @cached_property
    def _trips(self) -> Floats:
        solution = self._live()
        _pairs.require_room(len(self._problem.zones), len(self._problem._base.layers), "trip_pairs")
        calls = (solution.byTrips(self._java, name) for name in self._classes or ("",))
        return _jvm.frozen([_jvm.floats(_calls.wait(call)) for call in calls])

    @property
    def trips(self) -> Floats:
        """By the trips from each zone to each. It is made when first read, and is 0 where trips use no link."""
        if len(self._classes) > 1:
            raise InputError("the problem has several classes, so use class_trips[NAME]")
        return self._trips[0, :, :]

    @property
    def class_trips(self) -> Mapping[str, Floats]:
        """The same for each class's trips, in vehicles."""
        return MappingProxyType(dict(zip(self._classes, self._trips, strict=False)))

    def _at(self, travel_class: str, pairs: Pairs) -> Floats:
        return _jvm.floats(_calls.wait(self._live().byPairs(self._java, travel_class, pairs.java())))

    @cached_property
    def _by_pairs(self) -> tuple[list[Pairs], list[Any]]:
        self._live()
        tables = [
            replace(own, values=self._at(name, own))
            for name, own in zip(self._problem._base.layers, self._problem._tables, strict=True)
        ]
        return tables, self._problem.zones.tolist()

    @property
    def trip_pairs(self) -> pd.DataFrame:
        """The same for the rows of `Problem.trip_pairs`, as a new frame with the column ``gradient``."""
        tables, zones = self._by_pairs
        return _pairs.listed(tables, pd.Index(zones).to_numpy(), self._classes, "gradient")
