"""Loads a scenario through the command's own readers. Frames and matrices reach them as columns."""

import json
import os
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import jpype
import numpy as np
import pandas as pd

from . import _calls, _jvm
from ._arguments import (
    by_origin,
    is_matrix,
    is_pair_list,
    is_sparse,
    is_unlabelled,
    needs_reader,
    numbers,
    refuse_triples,
    trip_table,
)
from ._errors import InputError
from ._labels import spelled, zone_positions
from ._pairs import Pairs

_TABLES = {"net": "links", "trips": "trips", "turns": "turns", "nodes": "nodes", "zone_totals": "zone_totals"}


def open_problem(options: Mapping[str, Any], zones: Any = None) -> Any:
    """Return the Java ``OpenProblem``. ``zones`` are the ids for a matrix that has no labels."""
    keys = {key: value for key, value in options.items() if value is not None}
    file, lock, mirror, cache = (keys.pop(name, None) for name in ("scenario", "lock", "mirror", "cache"))
    if lock is None and Path("datasets.lock").exists():
        lock = "datasets.lock"
    opener = _jvm.java_class("python.bridge.OpenProblem")
    tables = _Tables(zones)
    call = opener.load(
        json.dumps(tables.plain(keys, ""), ensure_ascii=False),
        tables.frames,
        os.getcwd(),
        absolute(file, "scenario"),
        absolute(lock, "lock"),
        mirror if isinstance(mirror, str) and re.match(r"\w\w+:/", mirror) else absolute(mirror, "mirror"),
        absolute(cache, "cache"),
        _jvm.environment(),
    )
    java = _calls.wait(call)
    if tables.numbered_zones and java.hasNode(0):
        raise InputError("the network has a node 0, so say which nodes the matrix is for, as in zones=range(n)")
    return java if zones is None else java.withZoneOrder("\0".join(map(spelled, zones)))


def read_trips(java: Any, table: Any, options: Mapping[str, Any]) -> list[Pairs]:
    """Return a table for each class if the frame has them by class, and otherwise one."""
    tables = _Tables(None)
    name = tables.plain(table, "trips")["frame"]
    call = java.readTrips(name, tables.frames[name], json.dumps(tables.plain(options, "")))
    return [Pairs.of_java(table) for table in _calls.wait(call)]


def java_frame(table: Any, key: str) -> Any:
    """Return a table as the Java ``Frame`` that the readers take."""
    tables = _Tables(None)
    plain = tables.plain(table, key)
    if not isinstance(plain, dict):
        raise InputError(f"{key} must be a DataFrame")
    return tables.frames[plain["frame"]]


def absolute(path: Any, what: str) -> str | None:
    """Resolve a path here, since Java keeps the current folder that it had at its start."""
    if path is None:
        return None
    if not isinstance(path, str | os.PathLike):
        raise InputError(f"{what} must be a path, but is a {type(path).__name__}")
    return str(Path(path).absolute())


class _Tables:
    """Collects the tables among a scenario's values as Java frames, each under its name."""

    def __init__(self, zones: Any) -> None:
        if zones is not None and (np.ndim(zones) != 1 or len(set(zones)) < len(zones)):
            raise InputError("zones must list the zones' nodes, each once")
        self._zones = zones
        self.numbered_zones = False
        self.frames = jpype.JClass("java.util.HashMap")()

    def plain(self, value: Any, key: str) -> Any:
        """Return the value as JSON can hold it."""
        if key == "trips":
            refuse_triples(value)
        if key in _TABLES and self._is_table(value):
            return {"frame": self._add(value, _TABLES[key])}
        if isinstance(value, Mapping):
            return {str(name): self.plain(each, str(name)) for name, each in value.items() if each is not None}
        if isinstance(value, np.ndarray | np.generic):
            return self.plain(value.tolist(), key)
        if isinstance(value, list | tuple):
            return [self.plain(each, key) for each in value]
        if isinstance(value, os.PathLike):
            return os.fspath(value)
        if isinstance(value, float) and not np.isfinite(value):
            return str(value)
        if isinstance(value, str | int | float):
            return value
        raise InputError(f"{key} cannot be a {type(value).__name__}")

    @staticmethod
    def _is_table(value: Any) -> bool:
        if isinstance(value, list | tuple):
            return bool(value) and np.ndim(value[0]) == 1
        return isinstance(value, pd.DataFrame | pd.Series | np.ndarray | Mapping) or hasattr(value, "toarray")

    def _add(self, table: Any, name: str) -> str:
        if name == "trips":
            table = by_origin(table)
            if self._zones is not None and needs_reader(table):
                table = self._with_all_zones(table, self._zones)
            elif self._zones is not None or is_sparse(table):
                self.numbered_zones |= self._zones is None
                zones = range(1, table.shape[0] + 1) if self._zones is None else self._zones
                listed = np.array([spelled(zone) for zone in zones], dtype=object)
                plain = isinstance(table, Mapping) and not is_sparse(table)
                pairs = trip_table(pd.DataFrame(table) if plain else table, listed, "trips")
                table = self._with_all_zones(pairs.frame(listed, "trips"), listed)
        square = name == "trips" and not isinstance(table, Mapping) and is_matrix(table)
        frame = self._matrix(table) if square else self._rows(table, name)
        if square and not frame.empty:
            columns = jpype.JArray.of(np.ascontiguousarray(frame.to_numpy().T))
        else:
            columns = jpype.JObject[:]([_column(cells) for _, cells in frame.items()])
        name = f"{name}_{len(self.frames)}" if name in self.frames else name
        maker = _jvm.java_class("python.bridge.OpenProblem")
        self.frames[name] = maker.frame("\0".join(frame.columns), columns, square)
        return name

    @staticmethod
    def _with_all_zones(pairs: pd.DataFrame, listed: Any) -> pd.DataFrame:
        """Add a row without trips for each zone, which makes it one."""
        if not is_pair_list(pairs):
            raise InputError("trips: with zones=, a list of pairs needs the columns origin, destination and trips")
        for end in ("origin", "destination"):
            zone_positions(np.array(listed, dtype=object), pairs[end], "trips")
        zones = list(listed)
        rows = pairs.iloc[[0] * len(zones)] if len(pairs) else pd.DataFrame(index=range(len(zones)))
        return pd.concat([pairs, rows.assign(origin=zones, destination=zones, trips=0)])

    @staticmethod
    def _rows(table: Any, name: str) -> pd.DataFrame:
        try:
            frame = pd.DataFrame(table)
        except ValueError as error:
            raise InputError(f"{name} is no table: {error}") from None
        if not all(isinstance(label, str) for label in frame.columns):
            raise InputError(f"{name} must be a DataFrame whose columns have names")
        return frame.reset_index(drop=not any(frame.index.names) or bool({*frame.index.names} & {*frame.columns}))

    def _matrix(self, table: Any) -> pd.DataFrame:
        values = numbers(table, "trips")
        if isinstance(table, pd.DataFrame) and not is_unlabelled(table):
            rows, columns = ([spelled(label) for label in axis] for axis in table.axes)
            if set(rows) != set(columns) and isinstance(table.index, pd.RangeIndex):
                raise InputError("trips: the frame's columns are zone ids, so its index must be too")
            if len(set(rows)) < len(rows) or len(set(columns)) < len(columns):
                raise InputError("trips: a zone comes twice among the frame's labels")
            zones = list(dict.fromkeys(rows + columns))
            return pd.DataFrame(values, rows, columns).reindex(index=zones, columns=zones, fill_value=0.0)
        if values.ndim != 2 or len(values) != values.shape[1]:
            raise InputError(f"trips has the shape {values.shape}, but a matrix must be square")
        zones = [str(zone) for zone in range(1, len(values) + 1)]
        self.numbered_zones = True
        return pd.DataFrame(values, zones, zones)


def _column(cells: "pd.Series[Any]") -> Any:
    """Return a Java array of numbers, or else the cells as one text."""
    if cells.dtype.kind == "f" or cells.empty:
        return _jvm.doubles(cells.to_numpy(np.float64, na_value=np.nan))
    if cells.dtype.kind == "i" and not cells.hasnans:
        return jpype.JArray.of(np.ascontiguousarray(cells.to_numpy(np.int64)))
    return "\0".join(re.sub(r"[\r\n\0]+", " ", str(cell)) for cell in cells.astype(object).where(cells.notna(), ""))
