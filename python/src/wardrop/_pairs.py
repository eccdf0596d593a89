"""Values for some pairs of zones. A matrix from each zone to each is made only when it is asked for."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from . import _calls, _jvm
from ._jvm import Floats, Integers
from ._pickling import Pickled

_ZONES_THAT_ALWAYS_FIT = 2000


@dataclass(frozen=True, eq=False)
class Pairs(Pickled):
    """Zones are given by their positions. The values of a pair that comes twice add up."""

    origins: Integers
    destinations: Integers
    values: Floats

    @classmethod
    def of_java(cls, java: Any) -> Pairs:
        ends = (np.array(column, dtype=np.int64) for column in (java.origins(), java.destinations()))
        return cls(next(ends), next(ends), _jvm.floats(java.values()))

    @classmethod
    def of_matrix(cls, matrix: Floats) -> Pairs:
        rows, columns = np.nonzero(matrix)
        return cls(rows, columns, matrix[rows, columns])

    def java(self) -> Any:
        maker = _jvm.java_class("python.bridge.PairValues")
        return maker(_jvm.ints(self.origins), _jvm.ints(self.destinations), _jvm.doubles(self.values))

    def frame(self, zones: NDArray[Any], name: str) -> pd.DataFrame:
        ends = {"origin": zones[self.origins], "destination": zones[self.destinations]}
        return pd.DataFrame({**ends, name: self.values})


def require_room(zones: int, matrices: int, instead: str) -> None:
    """Refuse matrices that would not fit in memory, and name what gives a list of pairs."""
    if zones > _ZONES_THAT_ALWAYS_FIT:
        advice = f"use {instead}, which lists only the pairs that have trips"
        _calls.run(_jvm.java_class("python.bridge.OpenProblem").requireRoom(zones, matrices, advice))


def matrix(tables: Sequence[Pairs], zones: int, instead: str = "trip_pairs") -> Floats:
    """Return the sum of the tables, as a matrix that cannot be changed."""
    require_room(zones, 1, instead)
    cells = np.zeros((zones, zones))
    for table in tables:
        np.add.at(cells, (table.origins, table.destinations), table.values)
    cells.flags.writeable = False
    return cells


def listed(tables: Sequence[Pairs], zones: NDArray[Any], classes: Sequence[str], name: str = "trips") -> pd.DataFrame:
    """Return a row for each pair of each class's table."""
    frames = [table.frame(zones, name) for table in tables]
    if classes:
        frames = [frame.assign(**{"class": own}) for frame, own in zip(frames, classes, strict=True)]
    return pd.concat(frames, ignore_index=True)
