"""Checks the arrays and frames that change a problem, and brings them into the order of its links and zones."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ._errors import InputError
from ._jvm import Floats, Integers
from ._labels import spelled, zone_positions

PAIR_COLUMNS = ("origin", "destination", "trips")


def numbers(values: Any, what: str) -> Floats:
    """Return a copy as floats. A masked value becomes NaN, which the library refuses."""
    try:
        given = values.toarray() if hasattr(values, "toarray") else values
        if np.asarray(given).dtype.kind in "cmM":
            raise TypeError(f"they are of the type {np.asarray(given).dtype}")
        if isinstance(given, np.ma.MaskedArray):
            given = np.where(np.ma.getmaskarray(given), np.nan, given.data)
        return np.array(given, dtype=np.float64)
    except (TypeError, ValueError) as error:
        raise InputError(f"{what} must be numbers: {error}") from None


@dataclass(frozen=True)
class LinkOrder:
    """The links of a problem, as a user may refer to them."""

    count: int
    named: Callable[[str], Integers]
    frame_index: "pd.Index[Any] | None"
    """That of the frame from which the problem was built, unless it is 0, 1, 2, ..."""

    def values(self, given: Any, present: Callable[[], Floats], what: str) -> Floats:
        """Return a value for each link, from an array, from one number, or from a mapping of some links."""
        if isinstance(given, Mapping):
            values = present().copy()
            for links, value in given.items():
                if np.ndim(value) != 0:
                    raise InputError(f"{what}: give one number for the link {links!r}")
                values[self.select([links], what)] = numbers(value, what)
            return values
        values = numbers(self._aligned(given, what), what)
        if what != "weights" and np.asarray(given).dtype == bool:
            raise InputError(f"{what} must be numbers, and not a mask")
        if values.ndim == 0:
            return np.full(self.count, values)
        if values.shape != (self.count,):
            raise InputError(f"{what} has the shape {values.shape}, but there are {self.count} links")
        return values

    def select(self, given: Any, what: str) -> Integers:
        """Return the positions of links that are given by position, by name, by their two nodes, or as a mask."""
        if isinstance(given, pd.Series) and pd.api.types.is_bool_dtype(given):
            given = self._aligned(given, what).fillna(False).to_numpy(dtype=bool)
        if isinstance(given, pd.Series) and given.name == "link_id":
            given = [spelled(each) for each in given]
        if isinstance(given, pd.Index) and self.frame_index is not None:
            if not (self.frame_index.is_unique and given.isin(self.frame_index).all()):
                raise InputError(f"{what}: these labels do not each stand once in the index of problem.links")
            return np.flatnonzero(self.frame_index.isin(given))
        if isinstance(given, tuple) and len(given) == 2 and all(isinstance(end, int | np.integer) for end in given):
            given = [given]
        if isinstance(given, pd.DataFrame | Mapping):
            raise InputError(f"{what}: give positions of links, names such as '1-2', or a mask")
        items = list(given) if isinstance(given, Iterable) and not isinstance(given, str) else [given]
        if items and all(isinstance(item, bool | np.bool_) for item in items):
            if len(items) != self.count:
                raise InputError(f"{what} is a mask of {len(items)} values, but there are {self.count} links")
            return np.flatnonzero(items)
        if len(items) == self.count > 2 and all(
            isinstance(item, int | np.integer) and item in (0, 1) for item in items
        ):
            raise InputError(f"{what} looks like a mask; make it one with .astype(bool)")
        return np.unique(np.array([link for item in items for link in self._one(item, what)], dtype=np.int64))

    def _one(self, item: Any, what: str) -> Iterable[int]:
        if isinstance(item, str):
            return self.named(item)
        if isinstance(item, tuple | list | np.ndarray) and len(item) == 2:
            return self.named(f"{spelled(item[0])}-{spelled(item[1])}")
        if self.frame_index is not None and pd.api.types.is_numeric_dtype(self.frame_index):
            raise InputError(
                f"{what}: {item} could be a position or a label, since the frame of links has an index of its own."
                " Give a mask or 'FROM-TO', or build the problem from links.reset_index(drop=True)"
            )
        if isinstance(item, int | np.integer) and not isinstance(item, bool) and 0 <= item < self.count:
            return [int(item)]
        raise InputError(f"{what}: {item} is no link; give a position from 0 to {self.count - 1}, or 'FROM-TO'")

    def _aligned(self, given: Any, what: str) -> Any:
        """A Series that was sorted since it was taken from the links must not be read by position."""
        if not isinstance(given, pd.Series):
            return given
        own = pd.RangeIndex(self.count) if self.frame_index is None else self.frame_index
        if given.index.equals(own):
            return given
        if own.is_unique and len(given) == self.count and own.isin(given.index).all():
            return given.reindex(own)
        raise InputError(
            f"{what} is a Series whose index is not that of problem.links. Give values.to_numpy() if it has all"
            " links in their order, or a dict by position to change only some"
        )


def by_origin(trips: Any) -> Any:
    """Turn a Series by origin and destination into a list of pairs, and a frame with destinations as rows around."""
    if isinstance(trips, pd.Series) and trips.index.nlevels == 2:
        pairs = trips.swaplevel() if str(trips.index.names[0]).lower().startswith("dest") else trips
        return pairs.rename_axis(list(PAIR_COLUMNS[:2])).reset_index(name="trips")
    if isinstance(trips, pd.DataFrame) and str(trips.index.name).lower().startswith("dest"):
        return trips.T if str(trips.columns.name).lower().startswith("orig") else trips
    return trips


def is_pair_list(trips: Any) -> bool:
    """Return whether a frame has a row for each pair, and is no matrix."""
    return isinstance(trips, pd.DataFrame) and set(PAIR_COLUMNS) <= set(trips.columns)


def is_unlabelled(trips: pd.DataFrame) -> bool:
    """Return whether a matrix has only the labels 0, 1, 2, ... that pandas gives by default."""
    return all(isinstance(axis, pd.RangeIndex) and axis.start == 0 and axis.step == 1 for axis in trips.axes)


def trip_matrix(trips: Any, zones: NDArray[Any], what: str) -> Floats:
    """Return a matrix in the zones' order, from an array, from a labelled matrix, or from a list of pairs."""
    size, trips = len(zones), by_origin(trips)
    if is_pair_list(trips):
        counts = numbers(trips["trips"], what)
        if (counts < 0).any():
            raise InputError(f"{what}: row {int(np.argmin(counts >= 0))} has trips that are negative or missing")
        matrix = np.zeros((size, size))
        ends = (zone_positions(zones, trips[column], what) for column in PAIR_COLUMNS[:2])
        np.add.at(matrix, tuple(ends), counts)
        return matrix
    if isinstance(trips, pd.DataFrame) and is_unlabelled(trips) and 0 in zones and list(zones) != list(range(size)):
        raise InputError(f"{what}: the frame's labels 0, 1, ... could be zones or positions; give trips.to_numpy()")
    if isinstance(trips, pd.DataFrame) and not is_unlabelled(trips):
        what += " (a frame needs zone ids as its index and columns, or the columns origin, destination and trips)"
        rows, columns = (zone_positions(zones, axis, what) for axis in trips.axes)
        if len(set(rows)) < len(rows) or len(set(columns)) < len(columns):
            raise InputError(f"{what}: a zone comes twice")
        matrix = np.zeros((size, size))
        matrix[np.ix_(rows, columns)] = numbers(trips, what)
        return matrix
    matrix = numbers(trips, what)
    if matrix.shape != (size, size):
        raise InputError(f"{what} has the shape {matrix.shape}, but there are {size} zones")
    return matrix
