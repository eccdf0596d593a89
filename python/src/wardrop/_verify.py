"""Judges flows that were made elsewhere, such as a model's predictions."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import jpype
import numpy as np
import pandas as pd

from . import _calls, _jvm
from ._arguments import numbers
from ._errors import InputError
from ._jvm import Floats
from ._problem import Problem
from ._solve import checked

_FIGURES = ("relative_gap", "objective", "total_cost", "shortest_path_cost")


@dataclass(frozen=True, eq=False)
class Verdict:
    """What the judge makes of some flows. For a batch, each attribute is an array with a value for each row.

    Attributes
    ----------
    feasible : bool
        Whether the flows carry the trips, as far as link flows can show that.
    relative_gap : float
        NaN unless they are feasible, since flows that leave out trips can seem to have any gap.
    objective, total_cost, shortest_path_cost : float
        They are NaN, like the gap, where the flows do not determine them.
    imbalance : float
        The most by which flow is not conserved at a node.
    reason, unchecked : str
        Why the flows are not feasible, and what could not be checked.
    """

    feasible: Any
    relative_gap: Any
    objective: Any
    total_cost: Any
    shortest_path_cost: Any
    imbalance: Any
    reason: Any
    unchecked: Any


def verify(problem: Problem, flows: Any, *, turns: Any = None, costs: Any = None, trips: Any = None) -> Verdict:
    """Judge link flows as the command ``wardrop verify`` does.

    Parameters
    ----------
    flows : array or dict
        A flow for each link in car equivalents, or a batch with a row of those for each solution. Where classes have
        different costs, the gap needs a dict with each class's flows, in vehicles.
    turns : DataFrame, optional
        The flows of the turns, as `Result.turns` gives them. With turn penalties, the gap needs them.
    costs : array, optional
        Under stable dynamics, each link's cost with its queue.
    trips : array, DataFrame or dict, optional
        Under a demand model, the trips that the flows carry. The default is the model's at the flows' costs.

    For a batch, `turns` and `trips` are lists with an item for each row.
    """
    total, columns = _flows(checked(problem), flows)
    if costs is not None:
        columns["(costs)"] = _rows(problem, costs, "costs")
    if any(own.shape != total.shape for own in columns.values()):
        raise InputError("the flows of all classes, and the costs, must have one shape")
    single, count = total.ndim == 1, len(np.atleast_2d(total))
    each = [[given] * count if single or given is None else list(given) for given in (turns, trips)]
    if any(len(own) != count for own in each):
        raise InputError(f"for a batch, turns and trips need an item for each of its {count} rows")
    rows = jpype.JClass("java.util.ArrayList")()
    for at, (row, *further) in enumerate(zip(np.atleast_2d(total), *each, strict=True)):
        rows.add(_claimed(problem, row, {name: np.atleast_2d(own)[at] for name, own in columns.items()}, *further))
    call = problem._live().verify(rows)
    verdicts = [_values(own) for own in (_calls.run if problem._calls_python else _calls.wait)(call)]
    if single:
        return Verdict(*verdicts[0])
    return Verdict(*(np.array([own[at] for own in verdicts]) for at in range(len(_FIGURES) + 4)))


def _flows(problem: Problem, flows: Any) -> tuple[Floats, dict[str, Floats]]:
    if not isinstance(flows, Mapping):
        return _rows(problem, flows, "flows"), {}
    if not problem.classes or {*flows} != {*problem.classes}:
        raise InputError(f"a dict of flows needs each class; the problem has {', '.join(problem.classes) or 'none'}")
    by_class = {name: _rows(problem, own, f"flows of {name}") for name, own in flows.items()}
    if len({own.shape for own in by_class.values()}) > 1:
        raise InputError("the flows of all classes must have one shape")
    return np.sum([pce * by_class[str(name)] for name, pce in problem.class_table["pce"].items()], axis=0), by_class


def _rows(problem: Problem, given: Any, what: str) -> Floats:
    order = problem._base.order()
    if isinstance(given, pd.Series):
        return order.values(given, lambda: np.zeros(order.count), what)
    rows = numbers(given, what)
    if rows.ndim not in (1, 2) or rows.shape[-1] != order.count:
        raise InputError(f"{what} has the shape {rows.shape}, but there are {order.count} links")
    return rows


def _claimed(problem: Problem, flows: Floats, columns: Mapping[str, Floats], turns: Any, trips: Any) -> Any:
    named, tables = jpype.JClass("java.util.HashMap")(), jpype.JClass("java.util.ArrayList")()
    for name, values in columns.items():
        named.put(name, _jvm.doubles(values))
    if turns is not None:
        if not (isinstance(turns, pd.DataFrame) and {"from_link", "to_link", "flow"} <= {*turns.columns}):
            raise InputError("turns must be a frame with the columns from_link, to_link and flow")
        turns = jpype.JArray(jpype.JDouble, 2)([_jvm.doubles(turns[name]) for name in ("from_link", "to_link", "flow")])
    if trips is not None:
        by_class = problem._trip_changes(trips, None, None)
        if len(by_class) < len(problem._base.layers):
            raise InputError("trips needs a table for each class")
        for layer in sorted(by_class):
            tables.add(by_class[layer].java())
    return _jvm.java_class("python.bridge.Verification$Claimed")(_jvm.doubles(flows), named, turns, tables)


def _values(java: Any) -> tuple[Any, ...]:
    found, figures = java.feasibility(), {str(name): float(value) for name, value in java.figures().items()}
    scores = (figures.get(name, np.nan) for name in _FIGURES)
    return bool(found.feasible()), *scores, float(found.imbalance()), str(found.reason()), str(java.unchecked())
