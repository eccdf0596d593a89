"""The values that a result gives."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from . import _jvm
from ._frozen import Frozen
from ._jvm import Floats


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


@dataclass(frozen=True, eq=False)
class SelectedTrips:
    """The trips that use any of some links. A trip over several of them counts once.

    Attributes
    ----------
    trips : ndarray
        Their number from each zone to each, in vehicles.
    flows : ndarray
        Their flow on every link, in car equivalents.
    class_trips, class_flows : dict of str to ndarray
        The same for each class, in vehicles.
    """

    trips: Floats = field(repr=False)
    flows: Floats = field(repr=False)
    class_trips: Mapping[str, Floats] = field(repr=False)
    class_flows: Mapping[str, Floats] = field(repr=False)

    def __repr__(self) -> str:
        return f"<SelectedTrips: {self.trips.sum():.6g} trips of {(self.trips > 0).sum()} pairs>"


class Skims(Frozen):
    """Matrices from each zone to each, which are infinite where there is no route. Each is made when first read."""

    _least: Callable[[], Any]
    _all: Callable[[], Any]

    def __init__(self, least: Callable[[], Any], every: Callable[[], Any]) -> None:
        self.__dict__.update(_least=least, _all=every)

    def __getstate__(self) -> dict[str, Any]:
        return {"cost": self.cost, "_matrices": self._matrices}

    def __repr__(self) -> str:
        return "<Skims: cost, time, distance, toll>"

    @cached_property
    def _matrices(self) -> Floats:
        return _jvm.frozen([_jvm.floats(matrix) for matrix in self._all()])

    @cached_property
    def cost(self) -> Floats:
        """The least cost."""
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
