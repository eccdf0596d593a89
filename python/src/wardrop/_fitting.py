"""Fits a trip table to traffic counts."""

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import jpype
import numpy as np
import pandas as pd

from . import _calls, _jvm
from ._arguments import numbers
from ._errors import InputError
from ._labels import spelled
from ._pairs import Pairs
from ._problem import Problem
from ._solve import checked

_ROLES = {
    "init_node": r"(init|from)(node(id)?)?",
    "term_node": r"(term|to)(node(id)?)?",
    "link_id": "linkid",
    "count": "counts?",
    "class": r"(vehicle|veh|user|travel)?(class|mode)|(vehicle|veh)type",
}
_Count = tuple[tuple[int, ...], str | None, float]
"""Some links, a class or None for all, and the vehicles on those links together."""


@dataclass(frozen=True, eq=False)
class TripFit:
    """A trip table that was fitted to counts.

    Attributes
    ----------
    problem : Problem
        The variant with the fitted trips.
    counts : DataFrame
        A row for each count: its ``links``, ``class`` and ``count``, whether it was ``held_out``, and the modelled
        vehicles ``before`` and ``after``.
    """

    problem: Problem
    counts: pd.DataFrame = field(repr=False)

    @property
    def errors(self) -> pd.DataFrame:
        """The ``rmse``, the mean ``geh`` and the share ``geh_below_5``, for the counts held out and those fitted."""
        rows = {}
        for held_out, own in self.counts.groupby("held_out"):
            for when in ("before", "after"):
                misses = own[when] - own["count"]
                geh = (2 * misses**2 / (own[when] + own["count"])).fillna(0) ** 0.5
                scores = {"rmse": (misses**2).mean() ** 0.5, "geh": geh.mean(), "geh_below_5": (geh < 5).mean()}
                rows["held out" if held_out else "fitted", when] = scores
        return pd.DataFrame.from_dict(rows, orient="index").rename_axis(["counts", "trips"])


def fit_trips(
    problem: Problem, counts: Any, *, held_out: float = 0.2, prior_weight: float = 0.1, steps: int = 100, seed: int = 1
) -> TripFit:
    """Change the trips until the equilibrium meets the counts, while staying near the problem's table.

    Parameters
    ----------
    counts : DataFrame, array or dict
        Vehicles in the period of the trips. A frame has ``count``, with ``link_id`` or with ``init_node`` and
        ``term_node``, and perhaps ``class``. An array has NaN for links without a count. A dict gives some links'
        counts, or any of these forms for each class. A count between two nodes covers all parallel links.
    held_out : float
        The share of the counts that is drawn with `seed`, and used only to judge the fit. With 0, all are fitted.
    prior_weight : float
        How much a pair's ``change**2 / trips`` counts, against a count's ``error**2 / count``.
    steps : int
        The most steps. Each takes a solve and a gradient.
    """
    if not (0 <= held_out < 1 and isinstance(steps, int) and 0 <= steps < 2**31):
        raise InputError("held_out must be from 0 up to 1, and steps a whole number from 0")
    rows = [row for row in _counts(checked(problem), counts, None) if not np.isnan(row[2])]
    if negative := [row for row in rows if not 0 <= row[2] < np.inf]:
        raise InputError(f"counts: the link at position {negative[0][0][0]} has the count {negative[0][2]}")
    if repeated := [links for (links, _), times in Counter(row[:2] for row in rows).items() if times > 1]:
        raise InputError(f"counts: the link at position {repeated[0][0]} has several; give one for the trips' period")
    # All counts of one place are held out together, since one would give the others away.
    places = pd.factorize(pd.Series([row[0] for row in rows], dtype=object))[0]
    size = len({*places})
    held = np.isin(places, np.random.default_rng(seed).permutation(size)[: min(size - 1, round(held_out * size))])
    listed = jpype.JClass("java.util.ArrayList")()
    for links, name, vehicles in rows:
        listed.add(_jvm.java_class("solver.TripFit$Count")(_jvm.ints(links), name, vehicles))
    studies = _jvm.java_class("python.bridge.Studies")
    used = jpype.JBoolean[:]((~held).tolist())
    fitted = _calls.wait(studies.fit(problem._live(), listed, used, float(prior_weight), steps))
    table = pd.DataFrame(rows, columns=["links", "class", "count"])
    table = table.assign(held_out=held, before=_jvm.floats(fitted.before()), after=_jvm.floats(fitted.after()))
    return TripFit(problem._with(dict(enumerate(map(Pairs.of_java, fitted.trips())))), table)


def _counts(problem: Problem, counts: Any, name: str | None) -> list[_Count]:
    order = problem._base.order()
    if isinstance(counts, Mapping) and name is None and counts and all(key in problem.classes for key in counts):
        return [row for own, given in counts.items() for row in _counts(problem, given, own)]
    if isinstance(counts, pd.DataFrame):
        return _listed(problem, counts, name)
    if isinstance(counts, Mapping):
        return [
            (tuple(order.select([key], "counts")), name, float(numbers(own, "counts"))) for key, own in counts.items()
        ]
    values = order.values(counts, lambda: np.zeros(order.count), "counts")
    return [((link,), name, vehicles) for link, vehicles in enumerate(values.tolist())]


def _role(column: Any) -> Any:
    spelling = re.sub(r"[\W_]", "", str(column).lower())
    return next((role for role, names in _ROLES.items() if re.fullmatch(names, spelling)), column)


def _listed(problem: Problem, counts: pd.DataFrame, name: str | None) -> list[_Count]:
    counts = counts.rename(columns=_role)
    if not counts.columns.is_unique:
        raise InputError(f"counts has two columns for {counts.columns[counts.columns.duplicated()][0]}; keep one")
    ends = ["init_node", "term_node"] if {"init_node", "term_node"} <= {*counts.columns} else []
    if "count" not in counts or not (ends or "link_id" in counts):
        raise InputError("counts needs the column count, with link_id or with init_node and term_node")
    rows = []
    for row in counts.to_dict("records"):
        names = ["-".join(spelled(row[end]) for end in ends)] if ends else []
        names += (
            [spelled(row["link_id"])] if ("link_id" in row and problem._base.link_ids is not None) or not ends else []
        )
        links = set.intersection(*({*problem._base.order().select([each], "counts").tolist()} for each in names))
        if not links:
            raise InputError(f"counts: the link {names[1]} does not run from {names[0].replace('-', ' to ', 1)}")
        own = name if pd.isna(row.get("class")) or row["class"] == "" else problem.classes[problem._layer(row["class"])]
        rows.append(
            (tuple(sorted(links)), own, float(numbers(np.nan if pd.isna(row["count"]) else row["count"], "counts")))
        )
    return rows
