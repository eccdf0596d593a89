"""Problems, their variants, and their pickles."""

from __future__ import annotations

import functools
from collections.abc import Callable, Mapping
from functools import cached_property
from types import MappingProxyType
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from . import _calls, _editing, _jvm, _pairs, _settings, _views
from ._arguments import is_sparse, needs_reader, trip_table
from ._base import LINK_VALUES, _Base
from ._demand import DemandModel
from ._errors import InputError
from ._frozen import Frozen
from ._jvm import Floats
from ._own_columns import OwnColumns
from ._pairs import Pairs
from ._scenario import open_problem, read_trips

_FACTORS = ("toll_factor", "distance_factor")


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
        options = {**options, "net": links, "trips": trips}
        function = _take_function(options)
        java = open_problem(_settings.carried_over(options | dict.fromkeys(function, "fixed")), zones)
        rows = links.take(np.array(java.rows())) if isinstance(links, pd.DataFrame) else None
        base = _Base(java, None) if rows is None else _Base(java, rows.index, OwnColumns(rows))
        self.__dict__.update(_base=base, _changes=function)
        _settings.require_kept(options, self)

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
        """A new frame with a row for each link, in the input's order. Give `replace` an edited one."""
        return _views.links(self._base, self._values, self._live().describe())

    @property
    def nodes(self) -> pd.DataFrame:
        """A new frame of each ``node``, with whether it is a ``zone`` and a ``centroid``, and its ``x`` and ``y``."""
        return _views.nodes(self._live().describe())

    @property
    def centroids(self) -> NDArray[Any]:
        """The nodes that no route may pass through."""
        described = self._live().describe()
        return _views.node_ids(described)[np.array(described.centroids(), dtype=np.int64)]

    @property
    def turns(self) -> pd.DataFrame:
        """A new frame of the turns that have a rule, as ``turns=`` takes it. A ban has an infinite ``penalty``."""
        first, second, penalty = _jvm.floats(self._live().describe().turns()).reshape(-1, 3).T
        rules = _views.turns(self._base, first, second).assign(penalty=penalty)
        if (ids := self._base.link_texts.get("link_id")) is None:
            return rules
        named = rules.assign(from_link=ids[rules["from_link"]], to_link=ids[rules["to_link"]])
        return named.rename(columns={"from_link": "ib_link_id", "to_link": "ob_link_id"})

    @property
    def class_table(self) -> pd.DataFrame:
        """A new frame with each class's ``trips``, ``pce``, two cost factors and, under logit, ``dispersion``."""
        values = _jvm.floats(self._live().describe().classes()).reshape(-1, 5)
        table = pd.DataFrame(values, pd.Index(self.classes, name="class"), ["trips", "pce", *_FACTORS, "dispersion"])
        return table if table["dispersion"].notna().any() else table.drop(columns="dispersion")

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
        links: pd.DataFrame | None = None,
        capacity: Any = None,
        length: Any = None,
        free_flow_time: Any = None,
        b: Any = None,
        power: Any = None,
        toll: Any = None,
        trips: Any = None,
        closed: Any = None,
        opened: Any = None,
        classes: Any = None,
        turns: Any = None,
        toll_factor: float | None = None,
        distance_factor: float | None = None,
        objective: str | None = None,
        model: str | None = None,
        dispersion: Any = None,
        logit_routes: str | None = None,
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
        links : DataFrame
            This problem's `links`, with rows added, removed or changed. The other arguments then refer to these.
        capacity, length, free_flow_time, b, power, toll : array or dict
            A value for each link, or a dict with the values of some links. An infinite time closes a link.
        trips : array, DataFrame or dict
            A matrix in the order of `zones`, a frame with zone ids as its labels, or a frame with the columns
            ``origin``, ``destination`` and ``trips``. With several classes, a dict of those by class. Neither
            ``demand_scale`` nor a class's ``share`` is applied to them.
        closed, opened : link, list of links, or mask
            Links to close, and closed ones to open again. They stay so in further variants.
        classes : dict or list
            A dict by name changes or adds some classes, and a list of dicts with a ``name`` gives all. The keys are
            ``trips``, ``share`` (of all present trips), ``pce``, ``toll_factor``, ``value_of_time``,
            ``distance_factor``, ``dispersion``, ``toll`` and ``banned`` (all of its bans).
            What a class is not given stays as it is.
        turns : DataFrame
            All rules of turns, such as an edited `turns`.
        toll_factor, distance_factor, objective
            As for `load`. A class that has its own factor keeps it.
        model, dispersion, logit_routes
            Likewise. The model is ``"beckmann"`` or ``"logit"``, and the dispersion may be a dict by class.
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
        options = {"toll_factor": toll_factor, "distance_factor": distance_factor, "objective": objective}
        options |= {"model": model, "dispersion": dispersion, "logit_routes": logit_routes}
        problem = self._with(_editing.options(options, self.classes))
        if links is not None:
            problem = problem._with_links(links)
        if classes is not None:
            changed = _editing.classes(classes, problem._base, problem._tables_of, problem._link_value("toll"))
            problem = problem._rebased(lambda edit: edit.classes(changed))
        if turns is not None:
            problem = problem._rebased(lambda edit: edit.turns(_editing.turns(turns)))
        values = dict(zip(LINK_VALUES, (capacity, length, free_flow_time, b, power, toll), strict=True))
        changes: dict[Any, Any] = problem._link_changes(values, closed, opened)
        if trips is not None:
            changes |= problem._trip_changes(trips, where, ignore)
        if demand_model is not None or sensitivity is not None:
            model = str(self._live().demandKind()).lower() if demand_model is None else demand_model
            changes["demand_model"] = DemandModel("fixed" if model == "own" else model, sensitivity)
        return problem._with(changes)

    def _with(self, changes: dict[Any, Any]) -> Problem:
        if not changes:
            return self
        return Problem._of(self._base, {**self._changes, **changes}, self._changed(self._live(), changes, True))

    def _link_changes(self, values: Mapping[str, Any], closed: Any, opened: Any) -> dict[Any, Any]:
        """A link that is ``closed`` keeps its finite time among the changes, so that it can be opened again."""
        if closed is None and opened is None and all(given is None for given in values.values()):
            return {}
        order = self._base.order()
        changes = {
            name: order.values(given, functools.partial(self._link_value, name), name)
            for name, given in values.items()
            if given is not None
        }
        shut = self._changes.get("closed", np.zeros(0, dtype=np.int64))
        reopened = order.select([] if opened is None else opened, "opened")
        if isinstance(values["free_flow_time"], Mapping):
            reopened = np.union1d(reopened, shut[np.isfinite(changes["free_flow_time"][shut])])
        if len(reopened) or (len(shut) and "free_flow_time" in changes):
            times = changes.setdefault("free_flow_time", self._open_times().copy())
            for earlier, some in ((self._open_times(), shut), (self._base.values[2], reopened)):
                times[some] = np.where(np.isposinf(times[some]), earlier[some], times[some])
            if np.isinf(times[reopened]).any():
                raise InputError("opened: a link has never had a finite time; give it one with free_flow_time")
        if len(shut) or closed is not None:
            changes["closed"] = np.union1d(
                np.setdiff1d(shut, reopened), order.select([] if closed is None else closed, "closed")
            )
        return changes

    def _open_times(self) -> Floats:
        times: Floats = self._changes.get("free_flow_time", self._base.values[2])
        return times

    def _with_links(self, frame: pd.DataFrame) -> Problem:
        rows = _editing.Rows(frame, self.links, self._live())
        closed = np.flatnonzero(np.isin(rows.formers, self._changes.get("closed", [])) & np.isinf(rows.values[2]))
        rows.values[2, closed] = self._open_times()[rows.formers[closed]]
        # Labels that come twice are those of frames that were put together, unless a row gives two links.
        index = frame.index if frame.index.is_unique or "reverse" in frame else None
        return self._rebased(lambda edit: edit.links(rows.java()), (index, OwnColumns(frame), closed))

    def _rebased(self, change: Callable[[Any], None], links: tuple[Any, OwnColumns, Any] | None = None) -> Problem:
        """Return a variant that is the base of its own variants. Other links come with their index and closures."""
        kept = {key: self._changes[key] for key in ("closed", "demand_model") if key in self._changes}
        others = {key: value for key, value in self._changes.items() if key not in kept}
        edit = (self._changed(self._base.live(), others) if kept else self._live()).edit()
        change(edit)
        java = _calls.run(edit.build())
        index, own, closed = links or (self._base.frame_index, self._base.own, kept.get("closed", []))
        kept = {key: value for key, value in kept.items() if key != "closed"} | (
            {"closed": closed} if len(closed) else {}
        )
        return Problem._of(_Base(java, index, own), {}, java)._with(kept)

    @property
    def _calls_python(self) -> bool:
        return "demand_model" in self._changes and callable(self._changes["demand_model"].model)

    def _link_value(self, name: str) -> Floats:
        values: Floats = self._values[LINK_VALUES.index(name)]
        return values

    def _tables_of(self, table: Any, what: str, where: Any = None, ignore: Any = None) -> list[Pairs]:
        """Return a table for each class if the trips are by class, and otherwise one."""
        if needs_reader(table) or where is not None or ignore is not None:
            return read_trips(self._live(), table, {"where": where, "ignore": ignore})
        return [trip_table(table, self.zones, what)]

    def _trip_changes(self, trips: Any, where: Any, ignore: Any) -> dict[int, Pairs]:
        if isinstance(trips, Mapping) and not is_sparse(trips):
            read = {
                self._layer(name): self._tables_of(own, f"trips of {name}", where, ignore)
                for name, own in trips.items()
            }
            return {layer: own[layer if len(own) > 1 else 0] for layer, own in read.items()}
        if len(own := self._tables_of(trips, "trips", where, ignore)) < len(self.classes):
            raise InputError(
                "the problem has classes, so give the trips a column 'class',"
                f" or give them as in trips={{{self.classes[0]!r}: matrix}}"
            )
        return dict(enumerate(own))

    def _layer(self, travel_class: str | None) -> int:
        """Return the position of a class, which may be left out if there is only one."""
        if travel_class is None and len(self._base.layers) == 1:
            return 0
        if not isinstance(travel_class, str | None):
            raise InputError(f"{travel_class!r} is no name of a class; give pairs as a frame, or with pairs=")
        if travel_class not in self.classes:
            fault = "name a travel_class" if travel_class is None else f"there is no class {travel_class!r}"
            raise InputError(f"{fault}; the problem has {', '.join(self.classes) or 'no classes'}")
        return self.classes.index(travel_class)

    def _changed(self, java: Any, changes: dict[Any, Any], new: bool = False) -> Any:
        """Changes that are not ``new`` may hold options that later ones have made idle."""
        edit = java.edit()
        for key, value in changes.items():
            if isinstance(key, int):
                edit.trips(key, value.java())
            elif isinstance(key, tuple):
                edit.dispersion(key[1], value)
            elif key in LINK_VALUES:
                edit.values(key.upper(), _jvm.doubles(value))
        if "closed" in changes:
            edit.close(_jvm.ints(changes["closed"]))
        if any(name in changes for name in _FACTORS):
            edit.factors(*(changes.get(name, np.nan) for name in _FACTORS))
        edit.model(
            *(changes[key].upper().replace("-", "_") if key in changes else None for key in ("model", "logit_routes"))
        )
        if new and any(isinstance(key, tuple) or key == "logit_routes" for key in changes):
            edit.requireLogit(("dispersion", "") in changes)
        if "objective" in changes:
            edit.objective(changes["objective"].upper())
        made = _calls.run(edit.build())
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
    java = open_problem(_settings.carried_over(options | dict.fromkeys(function, "fixed")))
    problem = Problem._of(_Base(java, None), {}, java)
    _settings.require_kept(options, problem)
    return problem.replace(demand_model=function["demand_model"].model) if function else problem


def _take_function(options: dict[str, Any]) -> dict[Any, Any]:
    """No scenario can hold a function, so it becomes a change of the loaded problem."""
    if not callable(options.get("demand_model")):
        return {}
    return {"demand_model": DemandModel(options.pop("demand_model"), options.pop("sensitivity", None))}
