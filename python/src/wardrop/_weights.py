"""Brings the arguments of `Result.gradient` to Java."""

import dataclasses
from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from . import _jvm
from ._arguments import is_sparse, numbers, trip_table, zone_pairs
from ._errors import InputError
from ._pairs import Pairs
from ._problem import Problem


def weights(problem: Problem, solution: Any, flows: Any, times: Any, costs: Any) -> Any:
    """Return the Java ``Weights``."""
    if flows is None and times is None and costs is None:
        raise InputError("a gradient needs weights, times or costs")
    order = problem._base.order()

    def of_links(given: Any) -> Any:
        return _jvm.doubles(order.values(given, lambda: np.zeros(order.count), "weights"))

    java = _jvm.java_class("gradient.Weights").NONE
    if isinstance(flows, Mapping) and flows and all(key in problem.classes for key in flows):
        for name, own in flows.items():
            java = java.onFlows(name, of_links(own))
    elif flows is not None:
        java = java.onFlows(of_links(flows))
    if times is not None:
        java = java.onTimes(of_links(times))
    for name, own in _by_class(costs).items():
        java = solution.onCosts(java, problem._base.layers[problem._layer(name)], _pairs(own, problem).java())
    return java


def _by_class(costs: Any) -> Mapping[Any, Any]:
    if isinstance(costs, pd.DataFrame) and "class" in costs:
        return dict(list(costs.groupby("class", observed=True)))
    if isinstance(costs, Mapping) and not is_sparse(costs):
        return costs
    return {} if costs is None else {None: costs}


def _pairs(costs: Any, problem: Problem) -> Pairs:
    if isinstance(costs, Pairs):
        return costs
    if isinstance(costs, pd.DataFrame) and "weight" in costs:
        return dataclasses.replace(zone_pairs(costs, problem.zones, "costs"), values=numbers(costs["weight"], "costs"))
    return trip_table(costs, problem.zones, "costs")
