"""Checks the arguments of `Problem.replace` that Java takes as more than an array."""

import re
from collections.abc import Callable, Mapping
from typing import Any

import jpype
import numpy as np
import pandas as pd

from . import _calls, _jvm, _settings
from ._arguments import numbers
from ._base import LINK_VALUES, _Base
from ._errors import InputError
from ._jvm import Floats
from ._labels import spelled
from ._pairs import Pairs
from ._scenario import java_frame
from ._views import ENDS

_CHOICES = {
    "objective": ("user", "system"),
    "model": ("beckmann", "logit"),
    "logit_routes": ("equilibrium", "free-flow"),
}
_RESULTS = re.compile(r"flow(_.+)?|time|cost")
_CLASS_NUMBERS = ("share", "pce", "toll_factor", "value_of_time", "distance_factor", "dispersion")
_CLASS_KEYS = ("name", "trips", *_CLASS_NUMBERS, "toll", "banned")


def _number(value: Any, what: str) -> float:
    number = numbers(value, what)
    if number.ndim != 0 or not number >= 0:
        sign = "above 0" if what == "dispersion" else "that is not negative"
        raise InputError(f"{what} must be one number {sign}, but is {value!r}")
    return float(number)


def options(given: Mapping[str, Any], classes: tuple[str, ...]) -> dict[Any, Any]:
    """Return those that are given. A dispersion is under a key of its own for each class, or for the empty name."""
    changes: dict[Any, Any] = {}
    for key, value in given.items():
        if key in _CHOICES and value is not None:
            if value not in _CHOICES[key]:
                raise InputError(f"{key} must be {' or '.join(map(repr, _CHOICES[key]))}, but is {value!r}")
            changes[key] = value
        elif key == "dispersion" and value is not None:
            if isinstance(value, Mapping) and not {*value} <= {*classes}:
                raise InputError(f"dispersion: the problem has {', '.join(classes) or 'no classes'}")
            named = value if isinstance(value, Mapping) else {"": value}
            changes |= {(key, name): _number(own, key) for name, own in named.items()}
        elif value is not None:
            changes[key] = _number(value, key)
    return changes


def turns(table: Any) -> Any:
    """Return a Java frame, or None if there is no turn."""
    return None if len(table) == 0 else java_frame(table, "turns")


def classes(given: Any, base: _Base, tables: Callable[[Any, str], list[Pairs]], tolls: Floats) -> Any:
    """Return a Java list with all classes of the variant."""
    if isinstance(given, Mapping) and all(isinstance(own, Mapping) for own in given.values()):
        names = dict.fromkeys([*filter(None, base.layers), *given])
        given = [{**given.get(name, {}), "name": name} for name in names]
    if not (isinstance(given, list | tuple) and all(isinstance(own, Mapping) and "name" in own for own in given)):
        raise InputError("classes must be as in {'truck': {'pce': 2}}, or a list of dicts that each have a name")
    changes = jpype.JClass("java.util.ArrayList")()
    for entry in given:
        own = {str(key).replace("-", "_"): value for key, value in entry.items() if value is not None}
        what = f"class {own['name']}"
        if unknown := [key for key in own if key not in _CLASS_KEYS]:
            raise InputError(f"{what}: replace does not take {unknown[0]!r}; it takes {', '.join(_CLASS_KEYS)}")
        if "toll_factor" in own and "value_of_time" in own:
            raise InputError(f"{what}: give toll_factor or value_of_time, and not both")
        if own["name"] not in base.layers and len(given) > 1 and not {"trips", "share"} & {*own}:
            raise InputError(f"{what} is new, so it needs trips or a share")
        changes.add(
            _jvm.java_class("python.bridge.Edit$ClassChange")(
                str(own["name"]),
                _one_table(tables(own["trips"], f"trips of {what}"), what).java() if "trips" in own else None,
                *(_number(own[key], f"{key} of {what}") if key in own else np.nan for key in _CLASS_NUMBERS),
                _jvm.doubles(base.order().values(own["toll"], lambda: tolls, what)) if "toll" in own else None,
                _jvm.ints(base.order().select(own["banned"], what)) if "banned" in own else None,
            )
        )
    return changes


def _one_table(tables: list[Pairs], what: str) -> Pairs:
    if len(tables) > 1:
        raise InputError(f"{what}: its trips must not have a column of classes")
    return tables[0]


class Rows:
    """An edited frame of a problem's links. ``formers`` has the position that each row had, or -1."""

    def __init__(self, frame: Any, before: pd.DataFrame, java: Any) -> None:
        if not isinstance(frame, pd.DataFrame) or frame.empty or not frame.columns.is_unique:
            raise InputError("links must be a frame like problem.links, with some rows and each column once")
        needed = [*ENDS, "capacity", "free_flow_time", "b", "power", *(["reverse"] if "reverse" in before else [])]
        if missing := [name for name in needed if name not in frame]:
            raise InputError(f"links has no column {missing[0]}; start from problem.links")
        self._frame = frame
        names = [f"{rule}_{name}" for name in str(java.classNames()).split("\0") if name for rule in ("toll", "banned")]
        self._rules = {name: self._numbers(name) for name in ("preload", *names) if name in frame}
        self.values = np.array([self._numbers(name) for name in LINK_VALUES])
        self.formers = np.array(_calls.run(self.java().formers(java)), dtype=np.int64)
        self._fill_in(before)
        described = java.describe()
        read = (*ENDS, *LINK_VALUES, *self._rules, "delay", "reverse", _settings.COLUMN)
        others = [name for name in frame if name not in read and not _RESULTS.fullmatch(str(name))]
        unread = [name for name in others if described.couldCount(str(name).removeprefix("input_"))]
        self._refuse_unread(before.reindex(columns=unread), "reverse" in before)

    def _numbers(self, name: str) -> Floats:
        if name not in self._frame:
            return np.full(len(self._frame), np.nan)
        cells = self._frame[name]
        return numbers(cells.astype(object).where(cells.notna(), np.nan).to_numpy(), f"links: {name}")

    def _fill_in(self, before: pd.DataFrame) -> None:
        """A new link has no toll unless it is given one, and needs a length only if the others have one."""
        for name, values in zip(LINK_VALUES, self.values, strict=True):
            if name not in self._frame:
                values[self.formers >= 0] = before[name].to_numpy()[self.formers[self.formers >= 0]]
            if name == "toll" or (name == "length" and not before["length"].any()):
                values[np.isnan(values) & (self.formers < 0)] = 0
            if np.isnan(values).any():
                raise InputError(f"links, row {int(np.argmax(np.isnan(values)))}: it has no {name}")

    def _refuse_unread(self, before: pd.DataFrame, two_way: bool) -> None:
        """Columns such as a speed have gone into the values and rules, and only those count now.

        So their cells must stay. A new row must leave them empty, or be a copy of an earlier row.
        """
        now, then = ({name: _cells(frame[name]) for name in before} for frame in (self._frame, before))
        rules = [name for name in before if "speed" not in str(name).lower()]
        earlier = set(zip(*(then[name] for name in rules), strict=True))
        whole = [*self._rules.values(), *([self._numbers("reverse")] if two_way else [])]
        faults = [
            (row, name)
            for name in before
            for row in np.flatnonzero((self.formers >= 0) & (now[name] != then[name][self.formers]))
        ]
        for row in np.flatnonzero(self.formers < 0):
            if tuple(now[name][row] for name in rules) not in earlier or any(np.isnan(own[row]) for own in whole):
                faults += [(row, name) for name in rules if now[name][row]]
        if faults:
            row, name = min(faults)
            raise InputError(
                f"links, row {row}: the column {name} is not read here, so it must stay as it was, or empty in a new"
                f" row. Each row is one direction, and has {', '.join([*LINK_VALUES, *self._rules])}"
            )

    def java(self) -> Any:
        geometry = self._frame.geometry.name if hasattr(self._frame, "crs") else "geometry"
        texts = {
            "geometry" if name == geometry else str(name): "\0".join(_cells(cells))
            for name, cells in self._frame.items()
            if name not in ("reverse", _settings.COLUMN) and not str(name).startswith("banned_")
        }
        rules = jpype.JClass("java.util.HashMap")()
        for name, values in self._rules.items():
            rules.put(name, _jvm.doubles(values))
        reverse = np.nan_to_num(self._numbers("reverse")) > 0
        maker = _jvm.java_class("python.bridge.LinkRows")
        return maker(jpype.JArray.of(self.values), _jvm.texts(texts), rules, jpype.JArray.of(reverse))


def _cells(cells: "pd.Series[Any]") -> Any:
    """Return them as a file would have them. A whole number is the same whatever its type."""
    texts = map(spelled, cells.tolist())
    return np.array(
        [text.replace("\0", " ") if known else "" for text, known in zip(texts, ~cells.isna(), strict=True)],
        dtype=object,
    )
