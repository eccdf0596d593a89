"""Checks arrays, and brings tables of trips into the order of the zones."""

import dataclasses
import re
from collections.abc import Iterable
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ._errors import InputError
from ._jvm import Floats
from ._labels import spelled, zone_positions
from ._pairs import Pairs

PAIR_COLUMNS = ("origin", "destination", "trips")


def numbers(values: Any, what: str) -> Floats:
    """Return a copy as floats. A masked value becomes NaN, which the library refuses."""
    try:
        given = values.toarray() if hasattr(values, "toarray") else values
        given = given.detach().cpu().double().numpy() if hasattr(given, "detach") else given
        if np.asarray(given).dtype.kind in "cmM":
            raise TypeError(f"they are of the type {np.asarray(given).dtype}")
        if isinstance(given, np.ma.MaskedArray):
            given = np.where(np.ma.getmaskarray(given), np.nan, given.data)
        return np.array(given, dtype=np.float64)
    except (TypeError, ValueError) as error:
        raise InputError(f"{what} must be numbers: {error}") from None


def by_origin(trips: Any) -> Any:
    """Turn a Series by origin and destination into a list of pairs, and a frame with destinations as rows around."""
    if isinstance(trips, pd.Series) and trips.index.nlevels == 2:
        pairs = trips.swaplevel() if _destinations_first(*trips.index.names) else trips
        return pairs.rename_axis(list(PAIR_COLUMNS[:2])).reset_index(name="trips")
    if isinstance(trips, pd.DataFrame) and _destinations_first(trips.index.name, trips.columns.name):
        return trips.T if is_matrix(trips) else trips
    return trips


def _destinations_first(first: Any, second: Any) -> bool:
    """Return whether the names of two axes say that the first holds destinations, or the second origins."""
    zone = r"([\W_]*(zone|taz|node|id))*"
    return bool(
        re.fullmatch(r"(d|to|dest\w*)" + zone, str(first), re.IGNORECASE)
        or re.fullmatch(r"(o|from|orig\w*)" + zone, str(second), re.IGNORECASE)
    )


def is_pair_list(trips: Any) -> bool:
    """Return whether a frame has a row for each pair, and is no matrix."""
    return isinstance(trips, pd.DataFrame) and set(PAIR_COLUMNS) <= set(trips.columns)


def is_matrix(table: Any) -> bool:
    """Return whether trips are a matrix, and no list of pairs. Its labels are numbers, or alike on both sides."""
    if not isinstance(table, pd.DataFrame):
        return True
    labels = [spelled(label) for label in table.columns]
    return not is_pair_list(table) and (all(map(str.isdigit, labels)) or {*labels} >= {*map(spelled, table.index)})


def needs_reader(trips: Any) -> bool:
    """Return whether a frame has other columns than those of a matrix or of a plain list of pairs."""
    return not is_matrix(trips) and (any(trips.index.names) or sorted(map(str, trips.columns)) != sorted(PAIR_COLUMNS))


def is_unlabelled(trips: pd.DataFrame) -> bool:
    """Return whether a matrix has only the labels 0, 1, 2, ... that pandas gives by default."""
    return all(isinstance(axis, pd.RangeIndex) and axis.start == 0 and axis.step == 1 for axis in trips.axes)


def zone_pairs(pairs: Any, zones: NDArray[Any], what: str) -> Pairs:
    """Return the pairs of a frame with the columns ``origin`` and ``destination``, or of a list of two ids each."""
    if isinstance(pairs, Iterable) and not isinstance(pairs, pd.DataFrame):
        rows = list(pairs)
        pairs = (
            pd.DataFrame(rows, columns=list(PAIR_COLUMNS[:2])) if all(np.shape(row) == (2,) for row in rows) else None
        )
    if not (isinstance(pairs, pd.DataFrame) and set(PAIR_COLUMNS[:2]) <= set(pairs.columns)):
        raise InputError(f"{what}: give a frame with the columns origin and destination, or a list of pairs of ids")
    origins, destinations = (zone_positions(zones, pairs[column], what) for column in PAIR_COLUMNS[:2])
    return Pairs(origins, destinations, np.zeros(len(pairs)))


def trip_table(trips: Any, zones: NDArray[Any], what: str) -> Pairs:
    """Return the trips of an array, of a sparse or labelled matrix, or of a list of pairs."""
    refuse_triples(trips)
    size, trips = len(zones), by_origin(trips)
    if is_pair_list(trips):
        counts = numbers(trips["trips"], what)
        if (counts < 0).any():
            raise InputError(f"{what}: row {int(np.argmin(counts >= 0))} has trips that are negative or missing")
        return dataclasses.replace(zone_pairs(trips, zones, what), values=counts)
    if isinstance(trips, pd.DataFrame) and is_unlabelled(trips) and 0 in zones and list(zones) != list(range(size)):
        raise InputError(f"{what}: the frame's labels 0, 1, ... could be zones or positions; give trips.to_numpy()")
    if isinstance(trips, pd.DataFrame) and not is_unlabelled(trips):
        what += " (a frame needs zone ids as its index and columns, or the columns origin, destination and trips)"
        rows, columns = (zone_positions(zones, axis, what) for axis in trips.axes)
        if len(set(rows)) < len(rows) or len(set(columns)) < len(columns):
            raise InputError(f"{what}: a zone comes twice")
        cells = Pairs.of_matrix(numbers(trips, what))
        return Pairs(rows[cells.origins], columns[cells.destinations], cells.values)
    matrix = trips.tocoo() if is_sparse(trips) else numbers(trips, what)
    if matrix.shape != (size, size):
        raise InputError(f"{what} has the shape {matrix.shape}, but there are {size} zones")
    if isinstance(matrix, np.ndarray):
        return Pairs.of_matrix(matrix)
    return Pairs(matrix.row.astype(np.int64), matrix.col.astype(np.int64), numbers(matrix.data, what))


def refuse_triples(trips: Any) -> None:
    """Refuse rows of origin, destination and trips, three of which would look like a matrix."""
    triples = isinstance(trips, list) and bool(trips) and all(isinstance(row, tuple) and len(row) == 3 for row in trips)
    if triples and (len(trips) != 3 or any(trips[at][at] != 0 for at in range(3))):
        raise InputError(
            "trips: give pairs as a frame with the columns origin, destination and trips, and a matrix as an array"
        )


def is_sparse(table: Any) -> bool:
    """Return whether it is one of SciPy's sparse matrices."""
    return hasattr(table, "tocoo")
