"""The result of a solve, and what follows from it."""

from __future__ import annotations

import dataclasses
import os
from collections.abc import Mapping, Sequence
from functools import cached_property
from types import MappingProxyType
from typing import Any

import numpy as np
import pandas as pd

from . import _calls, _jvm, _labels, _pairs, _views, _weights
from ._arguments import zone_pairs
from ._errors import InputError, warn
from ._frozen import Frozen
from ._jvm import Floats
from ._outputs import Checkpoint, Gradient, SelectedTrips, Skims, Totals
from ._pairs import Pairs
from ._problem import Problem
from ._scenario import absolute

_File = str | os.PathLike[str] | None
_TOTALS = len(dataclasses.fields(Totals))
_PICKLED = [
    "problem",
    "algorithm",
    "stop",
    "converged",
    "flows",
    "times",
    "costs",
    "_last",
    "_trace",
    "_recorded",
    "_figures",
    "_by_class",
    "_final_trips",
    "_class_costs",
]


class Result(Frozen):
    """The flows that a solve ended with. They carry all trips. Arrays of links have the order of ``problem.links``.

    A pickled result keeps its attributes. It loses the routes, which its methods and a later ``start`` need.

    Attributes
    ----------
    problem : Problem
        What was solved.
    """

    problem: Problem

    def __init__(self, problem: Problem, java: Any) -> None:
        self.__dict__.update(problem=problem, _java=java)

    def _state(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in _PICKLED}

    def _migrated(self, state: dict[str, Any], version: int) -> dict[str, Any]:
        if version > 1:
            return state
        final = state["_final_trips"]
        tables = None if final is None else [Pairs.of_matrix(own) for own in final]
        return state | {"converged": state["stop"] == "gap-reached", "_recorded": {}, "_final_trips": tables}

    def _live(self) -> Any:
        if "_java" not in self.__dict__:
            raise InputError(
                "this result was pickled, and has lost its routes. Take what you need from it in the process that"
                " solved it; for a start, call write(save_state=FILE) there and pass start=FILE"
            )
        _jvm.require()
        return self.__dict__["_java"]

    def __repr__(self) -> str:
        at = f"relative gap {self.relative_gap:.1e} after {self.epochs:.4g} epochs"
        return f"<Result of {self.algorithm}: {self.stop}, {at}>"

    @cached_property
    def algorithm(self) -> str:
        """The name of the algorithm that ran."""
        return str(self._live().algorithm())

    @cached_property
    def stop(self) -> str:
        """Why the solve ended: ``gap-reached``, ``epoch-limit``, ``time-limit`` or ``stalled``."""
        return str(self._live().stop())

    @cached_property
    def converged(self) -> bool:
        """Whether the solve reached its gap, or 1e-8 if it was given only a limit on the epochs or seconds."""
        return bool(self._live().converged())

    @cached_property
    def _last(self) -> Checkpoint:
        return Checkpoint._of(self._live().last())

    @property
    def relative_gap(self) -> float:
        """The share of the total cost that would be saved if every trip took a shortest route at these costs."""
        return self._last.relative_gap

    @property
    def objective(self) -> float:
        """Beckmann's objective, or the total cost for the system optimum."""
        return self._last.objective

    @property
    def epochs(self) -> float:
        """The searches for shortest paths, divided by the number of origins."""
        return self._last.epochs

    @property
    def seconds(self) -> float:
        """The algorithm's own time, without the judging of its flows."""
        return self._last.seconds

    @cached_property
    def _figures(self) -> Floats:
        return _jvm.frozen(self._live().figures())

    @property
    def overload(self) -> float:
        """Under stable dynamics, the largest share by which a flow exceeds its capacity; otherwise NaN."""
        return float(self._figures[0])

    @property
    def duality_gap(self) -> float:
        """Under stable dynamics, (objective - dual value) / objective; otherwise NaN."""
        return float(self._figures[1])

    @property
    def demand_gap(self) -> float:
        """Under a demand model, the share of the trips that differ from the model's at these costs; otherwise NaN.

        `relative_gap` is then the larger of this and `assignment_gap`.
        """
        return float(self._figures[2])

    @property
    def assignment_gap(self) -> float:
        """Under a demand model, the relative gap of the flows for the trips that they carry; otherwise NaN."""
        return float(self._figures[3])

    @cached_property
    def _final_trips(self) -> list[Pairs] | None:
        """None if they are the problem's."""
        if np.isnan(self.demand_gap) and self.problem.dropped_trips == 0:
            return None
        return [Pairs.of_java(_calls.run(self._live().trips(name))) for name in self.problem._base.layers]

    @property
    def _tables(self) -> list[Pairs]:
        return self.problem._tables if self._final_trips is None else self._final_trips

    @cached_property
    def trips(self) -> Floats:
        """The final trips from each zone to each, in vehicles. Trips that were dropped are left out."""
        return self.problem.trips if self._final_trips is None else _pairs.matrix(self._tables, len(self.problem.zones))

    @property
    def class_trips(self) -> Mapping[str, Floats]:
        """The same for each class."""
        if self._final_trips is None:
            return self.problem.class_trips
        return self._named(_pairs.matrix([own], len(self.problem.zones)) for own in self._tables)

    @property
    def trip_pairs(self) -> pd.DataFrame:
        """The same as a new frame, like `Problem.trip_pairs`."""
        return _pairs.listed(self._tables, self.problem.zones, self.problem.classes)

    def gradient(self, weights: Any = None, *, times: Any = None, costs: Any = None) -> Gradient:
        """Return the derivatives of a weighted sum, such as ``weights @ flows``, by every input.

        They are those of the exact equilibrium, which it finds first if this result is not near enough.

        Parameters
        ----------
        weights : array or dict
            A weight for each link's flow, or a dict with those of some links. The others are then 0. A dict of such
            weights by class weighs `class_flows`.
        times : array or dict
            Weights for `times`, likewise.
        costs : array, DataFrame or dict
            Weights for the least costs between zones: a matrix, or a frame with the columns ``origin``,
            ``destination`` and ``weight``. With several classes, a dict of those by class.
        """
        return self._gradient(_weights.weights(self.problem, self._live(), weights, times, costs))

    def travel_time_gradient(self) -> Gradient:
        """Return the derivatives of the total travel time on links and turns, in car equivalents."""
        return self._gradient(None)

    def _gradient(self, weights: Any) -> Gradient:
        call = self._live().gradient(weights)
        java = _calls.run(call) if self.problem._base.has_short_epochs else _calls.wait(call)
        return Gradient(java, self.problem, self._live)

    @cached_property
    def _trace(self) -> Floats:
        return _jvm.frozen(self._live().trace())

    @cached_property
    def _recorded(self) -> dict[str, Floats]:
        return {str(name): _jvm.frozen(values) for name, values in self._live().recorded().items()}

    @property
    def trace(self) -> pd.DataFrame:
        """A new frame with a row for each checkpoint, and the columns of a stored trace."""
        frame = pd.DataFrame(self._trace, columns=[each.name for each in dataclasses.fields(Checkpoint)], copy=True)
        frame = frame.astype({"iteration": int, "stored_bytes": int})
        return frame.assign(feasible=frame["relative_gap"].notna(), **self._recorded)

    @cached_property
    def flows(self) -> Floats:
        """The flow on each link, in car equivalents and without preloads."""
        return _jvm.frozen(self._live().flows())

    @cached_property
    def times(self) -> Floats:
        """The travel time on each link. It is infinite on a closed link, so use `totals` to add times up."""
        return _jvm.frozen(self._live().times())

    @cached_property
    def costs(self) -> Floats:
        """The time plus the weighted toll and length. With classes it is the time; see `class_costs`."""
        return _jvm.frozen(self._live().costs(""))

    @property
    def links(self) -> pd.DataFrame:
        """A new frame of the problem's links, with their ``flow``, ``time`` and ``cost``, and ``flow_CLASS``."""
        own = {"flow": self.flows, "time": self.times, "cost": self.costs}
        own.update({f"flow_{name}": flows for name, flows in self.class_flows.items()})
        return self.problem.links.rename(columns={name: f"input_{name}" for name in own}).assign(**own)

    @cached_property
    def _by_class(self) -> Floats:
        """A row for each class, with its link flows and then its totals."""
        return _jvm.frozen(_calls.wait(self._live().byClass()))

    @cached_property
    def _class_costs(self) -> Floats:
        return _jvm.frozen([_jvm.floats(self._live().costs(name)) for name in self.problem.classes])

    def _named(self, rows: Any) -> Mapping[str, Any]:
        return MappingProxyType(dict(zip(self.problem.classes, rows, strict=False)))

    @property
    def class_flows(self) -> Mapping[str, Floats]:
        """Each class's flow on each link, in vehicles."""
        return self._named(self._by_class[:, :-_TOTALS] if self.problem.classes else ())

    @property
    def class_costs(self) -> Mapping[str, Floats]:
        """Each class's cost of each link, which is infinite where it is banned."""
        return self._named(self._class_costs)

    @property
    def totals(self) -> Totals:
        """The trips, time, distance and toll revenue of all vehicles."""
        return Totals(*self._by_class[:, -_TOTALS:].sum(axis=0).tolist())

    @property
    def class_totals(self) -> Mapping[str, Totals]:
        """The same for each class."""
        return self._named(Totals(*row) for row in self._by_class[:, -_TOTALS:].tolist())

    def _class_name(self, travel_class: str | None) -> str:
        return self.problem._base.layers[self.problem._layer(travel_class)]

    def skims(self, travel_class: str | None = None) -> Skims:
        """Return the cost, time, distance and toll between all zones. With several classes, name one."""
        name = self._class_name(travel_class)
        self._live()
        _pairs.require_room(len(self.problem.zones), 1, "pair_skims")
        return Skims(lambda: _calls.wait(self._live().leastCosts(name)), lambda: _calls.wait(self._live().skims(name)))

    def pair_skims(self, travel_class: str | None = None, *, pairs: Any = None) -> pd.DataFrame:
        """Return the ``cost``, ``time``, ``distance`` and ``toll`` of `skims`, with a row for each pair.

        Parameters
        ----------
        pairs : DataFrame or list, optional
            A frame with the columns ``origin`` and ``destination``, or a list of two zones' ids each. The default is
            the pairs that have trips, and the frame then has their ``trips`` too.
        """
        zones = self.problem.zones
        table = self._tables[self.problem._layer(travel_class)] if pairs is None else zone_pairs(pairs, zones, "pairs")
        skims = _calls.wait(self._live().pairSkims(self._class_name(travel_class), table.java()))
        columns = dict(zip(("cost", "time", "distance", "toll"), map(_jvm.floats, skims), strict=True))
        return table.frame(zones, "trips").drop(columns=[] if pairs is None else ["trips"]).assign(**columns)

    def turns(self, travel_class: str | None = None) -> pd.DataFrame:
        """Return the flow of every turn that has any: of one class in vehicles, or of all in car equivalents.

        The columns are ``from_node``, ``via_node``, ``to_node``, the positions ``from_link`` and ``to_link``, and
        ``flow``.
        """
        name = "" if travel_class is None else self._class_name(travel_class)
        first, second, flow = (_jvm.floats(column) for column in _calls.wait(self._live().turns(name)))
        return _views.turns(self.problem._base, first, second).assign(flow=flow)

    def select_link(self, links: Any = None) -> SelectedTrips:
        """Return the trips that use any of these links.

        Parameters
        ----------
        links : link, list of links, or mask
            As for ``closed`` in `Problem.replace`. The default is the problem's ``select_link``.
        """
        if links is None:
            chosen = np.array(self.problem._live().selectedLinks())
        else:
            chosen = self.problem._base.order().select(links, "select_link")
        if len(chosen) == 0:
            raise InputError("select_link needs at least one link")
        flows, *own = _calls.wait(self._live().select(_jvm.ints(chosen)))
        class_flows = {**self._named(map(_jvm.frozen, own[::2]))}
        tables = [Pairs.of_java(each) for each in own[1::2]]
        return SelectedTrips(_jvm.frozen(flows), class_flows, tables, self.problem.zones)

    def routes(
        self, origin: int | str, destination: int | str, travel_class: str | None = None, *, most: int = 1000
    ) -> pd.DataFrame:
        """Return the routes between the zones with these ids, the busiest first.

        The columns are ``trips``, ``nodes`` (their ids) and ``links`` (their positions). If the pair has more than
        ``most`` routes, the others are left out, with a warning.
        """
        if not 1 <= most < 2**31 - 1:
            raise InputError(f"most must be 1 or more, but is {most}")
        ends = _labels.zone_positions(self.problem.zones, [origin, destination], "routes").tolist()
        flat = _jvm.floats(_calls.wait(self._live().routes(self._class_name(travel_class), *ends, int(most) + 1)))
        tails, heads = (self.problem._base.link_texts[end] for end in ("init_node", "term_node"))
        rows, at = [], 0
        while at < len(flat):
            links = flat[at + 2 : at + 2 + int(flat[at + 1])].astype(np.int64)
            rows.append((flat[at], (*tails[links[:1]].tolist(), *heads[links].tolist()), tuple(links.tolist())))
            at += 2 + len(links)
        if len(rows) > most:
            warn(f"only the {most} busiest routes from {origin} to {destination} are listed")
        return pd.DataFrame(rows[:most], columns=["trips", "nodes", "links"])

    def write(
        self,
        *,
        flows: _File = None,
        links: _File = None,
        trace: _File = None,
        skims: _File = None,
        pair_skims: _File = None,
        final_trips: _File = None,
        turn_flows: _File = None,
        selected_trips: _File = None,
        select_link: str | Sequence[str] = (),
        routes: _File = None,
        route_pair: str | Sequence[str] = (),
        save_state: _File = None,
        geojson: _File = None,
        map: _File = None,
        base_flows: _File = None,
        map_title: str | None = None,
        map_scale: float | None = None,
        map_extent: Sequence[float] | None = None,
    ) -> None:
        """Write the files and maps of ``wardrop solve``. Each argument is the flag of the same name.

        Links to select and pairs of zones are given as ``"FROM-TO"``.
        """
        self._write({name: value for name, value in locals().items() if name != "self"}, None)

    def _write(self, given: Mapping[str, Any], base: Result | None) -> None:
        texts = {name.replace("_", "-"): _text(name, value) for name, value in given.items() if value is not None}
        if not any(texts.values()):
            raise InputError("name a file to write, as in write(links='links.csv')")
        named = _jvm.texts({name: text for name, text in texts.items() if text})
        _calls.wait(self._live().write(named, _jvm.environment(), None if base is None else base._live()))


def _text(name: str, value: Any) -> str | None:
    """Return an argument of `Result.write` as Java takes it."""
    if name in ("select_link", "route_pair"):
        names = list(value) if isinstance(value, list | tuple) else [value]
        if not all(isinstance(each, str) for each in names):
            raise InputError(f"{name} takes names such as '1-2'")
        return "\0".join(names)
    if name == "map_extent":
        return ",".join(str(corner) for corner in value)
    return str(value) if name.startswith("map_") else absolute(value, name)
