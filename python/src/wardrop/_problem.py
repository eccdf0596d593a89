"""Problems, their variants, and their pickles."""

from __future__ import annotations

import functools
import re
from collections.abc import Mapping
from functools import cached_property
from types import MappingProxyType
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from . import _calls, _jvm, _labels, _pairs
from ._arguments import needs_reader, trip_table
from ._demand import DemandModel
from ._errors import InputError
from ._frozen import Frozen
from ._jvm import Floats, Integers
from ._links import LinkOrder
from ._pairs import Pairs
from ._scenario import open_problem, read_trips

_LINK_VALUES = ("capacity", "length", "free_flow_time", "b", "power", "toll")
_APPLIED = re.compile(
    r"directed|direction|dir|dir_?flag|vdf_?(plf|cap)\w*|peak_?load_?factor|.+_(ab|ba)|(ab|ba)_.+", re.I
)
"""The columns that would change the links once more if the frame were read again."""
_REPLACED = ("capacity", "free_flow_time", "toll")


class _Base(Frozen):
    """A problem as it was loaded, and what all its variants share.

    It is unpickled without Java, since an error at that point would make a pool of processes hang.
    """

    frame_index: pd.Index[Any] | None

    def __init__(self, java: Any, frame_index: pd.Index[Any] | None) -> None:
        self.__dict__.update(java=java, frame_index=frame_index)

    def _state(self) -> dict[str, Any]:
        return {"packed": self.packed, "frame_index": self.frame_index}

    def live(self) -> Any:
        _jvm.require()
        return self.java

    @cached_property
    def java(self) -> Any:
        return _unpacked(self.packed)

    @cached_property
    def packed(self) -> bytes:
        return bytes(memoryview(_calls.wait(self.live().pack())))

    @cached_property
    def zones(self) -> NDArray[Any]:
        joined = str(self.live().zones())
        return _labels.ids(_labels.split(joined) if joined else [])

    @cached_property
    def layers(self) -> tuple[str, ...]:
        return tuple(_labels.split(self.live().classNames()))

    @cached_property
    def link_count(self) -> int:
        return int(self.live().linkCount())

    @cached_property
    def link_texts(self) -> dict[str, Any]:
        texts = [str(text) for text in self.live().linkTexts()]
        ends = _labels.ids(_labels.split(texts[1]) + _labels.split(texts[3]))
        columns = {"init_node": ends[: self.link_count], "term_node": ends[self.link_count :]}
        if (against := np.array(self.live().reversed(), dtype=bool)).any():
            columns["reverse"] = against
        for name, joined in zip(texts[4::2], texts[5::2], strict=True):
            if name not in _LINK_VALUES:
                name = f"input_{name}" if _APPLIED.fullmatch(name) else name
                columns.setdefault(name, (_labels.ids if name == "link_id" else _labels.cells)(_labels.split(joined)))
        return columns

    @cached_property
    def link_ids(self) -> pd.Index[Any] | None:
        ids = self.link_texts.get("link_id")
        return None if ids is None else pd.Index([str(each) for each in ids])

    def order(self) -> LinkOrder:
        return LinkOrder(self.link_count, self._named, self.frame_index, self.link_ids)

    def _named(self, text: str) -> Integers:
        try:
            return np.array(_calls.run(self.live().linksNamed(text)), dtype=np.int64)
        except InputError as error:
            raise InputError("the problem has no link" + str(error).partition(" has no link")[2]) from None


@functools.lru_cache(maxsize=4)
def _unpacked(packed: bytes) -> Any:
    """A worker that is sent many variants of one problem builds its network once."""
    return _calls.wait(_jvm.java_class("python.bridge.OpenProblem").unpack(packed))


class Problem(Frozen):
    """A road network with the trips to assign to it. It never changes, and it can be pickled.

    Use `load` for files and datasets, and this constructor for data in memory.

    Parameters
    ----------
    links : DataFrame
        A row for each link, with the columns ``init_node``, ``term_node``, ``capacity``, ``free_flow_time``, ``b``
        and ``power``, and optionally ``length`` and ``toll``. The other names that files may use work too.
    trips : array or DataFrame, optional
        A square matrix, or a frame with the columns ``origin``, ``destination`` and ``trips``. Leave it out only if
        each of the ``classes`` has its own.
    zones : sequence of int, optional
        The nodes that are zones, in the order of a matrix without labels. For that, the default is 1, 2, 3, ...
    **options
        As for `load`, such as ``toll_factor``, ``centroids``, ``turns`` or ``classes``.
    """

    _base: _Base
    _changes: dict[Any, Any]
    """All that differs from the base: arrays by the name of a link value or by a class's position, and others."""

    def __init__(self, links: Any, trips: Any = None, *, zones: Any = None, **options: Any) -> None:
        function = _take_function(options)
        java = open_problem({**options, "net": links, "trips": trips}, zones)
        index = links.index.take(np.array(java.rows())) if isinstance(links, pd.DataFrame) else None
        index = None if index is None or index.equals(pd.RangeIndex(len(index))) else index
        self.__dict__.update(_base=_Base(java, index), _changes=function)

    @classmethod
    def _of(cls, base: _Base, changes: dict[Any, Any], java: Any) -> Problem:
        problem = cls.__new__(cls)
        problem.__dict__.update(_base=base, _changes=changes, _java=java)
        return problem

    def _state(self) -> dict[str, Any]:
        return {"_base": self._base, "_changes": self._changes}

    def _migrated(self, state: dict[str, Any], version: int) -> dict[str, Any]:
        changes = state["_changes"]
        tables = {key: Pairs.of_matrix(own) for key, own in changes.items() if version == 1 and isinstance(key, int)}
        return state | {"_changes": changes | tables}

    @cached_property
    def _java(self) -> Any:
        return self._changed(self._base.live(), self._changes) if self._changes else self._base.live()

    def _live(self) -> Any:
        _jvm.require()
        return self._java

    def __repr__(self) -> str:
        name = f"{'variant of ' if self._changes else ''}{str(self._live().title()).removesuffix('.csv')}"
        classes = f", classes {', '.join(self.classes)}" if self.classes else ""
        return f"<Problem {name}: {len(self.zones)} zones, {self._base.link_count} links{classes}>"

    @property
    def links(self) -> pd.DataFrame:
        """A new frame with a row for each link, in the input's order. To change a link, use `replace`."""
        texts = self._base.link_texts
        ends = {name: texts[name] for name in ("init_node", "term_node")}
        columns = {**ends, **dict(zip(_LINK_VALUES, self._values, strict=True)), **texts}
        return pd.DataFrame(columns, index=self._base.frame_index, copy=True)

    @cached_property
    def _values(self) -> Floats:
        return _jvm.frozen(self._live().linkValues())

    @property
    def zones(self) -> NDArray[Any]:
        """The zones' ids, in the order that the rows and columns of every matrix have."""
        return self._base.zones

    @property
    def classes(self) -> tuple[str, ...]:
        """The names of the classes of vehicles; empty if the trips are one table."""
        return tuple(name for name in self._base.layers if name)

    @cached_property
    def trips(self) -> Floats:
        """The trips from each zone to each, in vehicles of all classes, with ``demand_scale`` applied."""
        return _pairs.matrix(self._tables, len(self.zones))

    @property
    def class_trips(self) -> Mapping[str, Floats]:
        """The same for each class."""
        return MappingProxyType(self._class_trips)

    @cached_property
    def _class_trips(self) -> dict[str, Floats]:
        return {
            name: _pairs.matrix([own], len(self.zones)) for name, own in zip(self.classes, self._tables, strict=False)
        }

    @property
    def trip_pairs(self) -> pd.DataFrame:
        """A new frame of the pairs that have trips: ``origin``, ``destination``, ``trips`` and perhaps ``class``."""
        return _pairs.listed(self._tables, self.zones, self.classes)

    @cached_property
    def _tables(self) -> list[Pairs]:
        return [Pairs.of_java(_calls.run(self._live().trips(layer))) for layer in range(len(self._base.layers))]

    @property
    def toll_factor(self) -> float:
        """The time that one unit of toll is worth. A class may have a factor of its own."""
        return float(self._live().figures()[0])

    @property
    def distance_factor(self) -> float:
        """The time that one unit of length is worth. A class may have a factor of its own."""
        return float(self._live().figures()[1])

    @property
    def dropped_trips(self) -> float:
        """The trips that have no path, and that ``unreachable="drop"`` leaves out."""
        return float(self._live().figures()[2])

    def replace(
        self,
        *,
        capacity: Any = None,
        free_flow_time: Any = None,
        toll: Any = None,
        trips: Any = None,
        closed: Any = None,
        demand_model: Any = None,
        sensitivity: float | None = None,
        where: Any = None,
        ignore: Any = None,
    ) -> Problem:
        """Return a variant: a problem that differs in these values, and shares the rest with this one.

        Links are named by their positions in `links`, by labels of its index, by ids or names such as ``"1-2"``, or by
        pairs of nodes. What could mean two links is refused.

        Parameters
        ----------
        capacity, free_flow_time, toll : array or dict
            A value for each link, or a dict with the values of some links. An infinite time closes a link.
        trips : array, DataFrame or dict
            A matrix in the order of `zones`, a frame with zone ids as its labels, or a frame with the columns
            ``origin``, ``destination`` and ``trips``. With several classes, a dict of those by class. Neither
            ``demand_scale`` nor a class's ``share`` is applied to them.
        closed : link, list of links, or mask
            Links to close, beside those that are closed already. They stay closed in all further variants.
        demand_model : str or callable
            ``"fixed"``; or ``"linear"``, ``"exponential"`` or ``"gravity"`` with a `sensitivity`; or a function of
            the matrices ``(table, costs)`` that returns the trips. With classes it also gets ``travel_class=``.
        sensitivity : float
            How strongly the trips respond to each unit of cost.
        where, ignore
            As for `load`, for a list of `trips`.

        Raises
        ------
        InputError
            If a value is not allowed, or if trips are left without a path.
        """
        changes: dict[Any, Any] = {} if trips is None else dict(self._trip_changes(trips, where, ignore))
        for name, given in zip(_REPLACED, (capacity, free_flow_time, toll), strict=True):
            if given is not None:
                present = functools.partial(self._link_value, name)
                changes[name] = self._base.order().values(given, present, name)
        if closed is not None:
            changes["closed"] = self._base.order().select(closed, "closed")
        if "closed" in self._changes:
            changes["closed"] = np.union1d(self._changes["closed"], changes.get("closed", [])).astype(np.int64)
        if demand_model is not None or sensitivity is not None:
            model = str(self._live().demandKind()).lower() if demand_model is None else demand_model
            changes["demand_model"] = DemandModel("fixed" if model == "own" else model, sensitivity)
        return Problem._of(self._base, {**self._changes, **changes}, self._changed(self._live(), changes))

    @property
    def _calls_python(self) -> bool:
        return "demand_model" in self._changes and callable(self._changes["demand_model"].model)

    def _link_value(self, name: str) -> Floats:
        values: Floats = self._values[_LINK_VALUES.index(name)]
        return values

    def _trip_changes(self, trips: Any, where: Any, ignore: Any) -> dict[int, Pairs]:
        def tables(table: Any, what: str) -> list[Pairs]:
            if needs_reader(table) or where is not None or ignore is not None:
                return read_trips(self._live(), table, {"where": where, "ignore": ignore})
            return [trip_table(table, self.zones, what)]

        if isinstance(trips, Mapping):
            read = {self._layer(name): tables(own, f"trips of {name}") for name, own in trips.items()}
            return {layer: own[layer if len(own) > 1 else 0] for layer, own in read.items()}
        if len(own := tables(trips, "trips")) < len(self.classes):
            raise InputError(
                "the problem has classes, so give the trips a column 'class',"
                f" or give them as in trips={{{self.classes[0]!r}: matrix}}"
            )
        return dict(enumerate(own))

    def _layer(self, travel_class: str | None) -> int:
        """Return the position of a class, which may be left out if there is only one."""
        if travel_class is None and len(self._base.layers) == 1:
            return 0
        if travel_class not in self.classes:
            fault = "name a travel_class" if travel_class is None else f"there is no class {travel_class!r}"
            raise InputError(f"{fault}; the problem has {', '.join(self.classes) or 'no classes'}")
        return self.classes.index(travel_class)

    def _changed(self, java: Any, changes: dict[Any, Any]) -> Any:
        values = (_jvm.doubles(changes[name]) if name in changes else None for name in _REPLACED)
        trips = _jvm.java_class("python.bridge.PairValues")[len(self._base.layers)]
        for layer in range(len(self._base.layers)):
            if layer in changes:
                trips[layer] = changes[layer].java()
        made = _calls.run(java.replace(*values, _jvm.ints(changes["closed"]) if "closed" in changes else None, trips))
        return changes["demand_model"].apply(made, self.zones) if "demand_model" in changes else made


def load(**options: Any) -> Problem:
    """Load anything that the command ``wardrop solve`` can load.

    Parameters
    ----------
    **options
        The keys of a scenario, with ``_`` for ``-``. Name the data with ``dataset``, with ``net`` and ``trips``, with
        ``gmns``, with ``zones`` (the size of a generated city), or with ``scenario`` (a file, whose keys the other
        options override). ``net``, ``trips``, ``turns`` and ``nodes`` take a path or a DataFrame. ``lock``,
        ``mirror`` and ``cache`` say where datasets come from.

    Raises
    ------
    InputError
        If a file or an option cannot be used.
    OSError
        If a dataset cannot be downloaded.

    Examples
    --------
    >>> load(zones=20, demand_scale=1.5).trips.shape
    (20, 20)
    """
    function = _take_function(options)
    java = open_problem(options)
    problem = Problem._of(_Base(java, None), {}, java)
    return problem.replace(demand_model=function["demand_model"].model) if function else problem


def _take_function(options: dict[str, Any]) -> dict[Any, Any]:
    """No scenario can hold a function, so it becomes a change of the loaded problem."""
    if not callable(options.get("demand_model")):
        return {}
    return {"demand_model": DemandModel(options.pop("demand_model"), options.pop("sensitivity", None))}
