"""What an algorithm is given: the problem as arrays, the oracle and the line search."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import cached_property
from types import MappingProxyType
from typing import Any

import jpype
import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray

from . import _jvm
from ._frozen import Frozen
from ._jvm import Floats, Integers
from ._parameter import Parameter


class CostOverflowError(FloatingPointError):
    """A cost has become NaN or infinite. Unless the algorithm catches this, its run counts as diverged."""

    def __init__(self, cause: Any) -> None:
        super().__init__(str(cause.getMessage()))
        self.java = cause


def _called(method: Callable[..., Any], *arguments: Any) -> Any:
    try:
        return method(*arguments)
    except jpype.JException as error:
        if isinstance(error, _jvm.java_class("routing.CostOverflowException")):
            raise CostOverflowError(error) from None
        raise ValueError(str(error.getMessage() or error)) from None


def vector(values: ArrayLike, size: int, what: str) -> Any:
    """Copy an array with an entry for each link to Java."""
    if np.shape(values) != (size,):
        raise ValueError(f"{what} has the shape {np.shape(values)}, but must have context.size = {size} entries")
    return _jvm.doubles(values)


def _indexes(array: Any) -> Integers:
    copy = np.array(array, dtype=np.int64)
    copy.flags.writeable = False
    return copy


class Context(Frozen):
    """The problem that an `Algorithm` solves. Links, nodes, origins and pairs are positions from 0.

    Turns are further links, which come after the roads. With classes, a vector has the links' total flows and then
    each class's flows, and a zone is an origin once for each class.

    Attributes
    ----------
    size : int
        The length of a vector of flows or costs.
    origin_count : int
        The number of origins, which are the zones that send trips.
    parameters : dict
        The value of each of the algorithm's parameters.
    """

    size: int
    origin_count: int
    parameters: Mapping[str, Any]
    _java: Any
    _context: Any

    def __init__(self, java: Any, declared: Mapping[str, Parameter]) -> None:
        kinds = {"choice": str, "integer": int}
        texts = zip(declared.items(), java.parameterValues(), strict=True)
        problem = java.context().problem()
        self.__dict__.update(
            _java=java,
            _context=java.context(),
            size=int(problem.costs().size()),
            origin_count=int(problem.originCount()),
            parameters=MappingProxyType({name: kinds.get(own.kind, float)(str(text)) for (name, own), text in texts}),
        )

    def __repr__(self) -> str:
        return f"<Context: {self.origin_count} origins, vectors of {self.size} entries>"

    @cached_property
    def random(self) -> np.random.Generator:
        """The only source of chance, so that the seed fixes the result."""
        return np.random.default_rng(int(self._context.random().nextLong()) % 2**64)

    @property
    def epochs(self) -> float:
        """The searches since the start point, divided by the number of origins."""
        return float(self._context.epochs())

    @cached_property
    def origin_trips(self) -> Floats:
        """The trips that leave each origin, in car equivalents."""
        return _jvm.frozen(self._java.originTrips())

    @cached_property
    def tails(self) -> Integers:
        """The node at which each link starts."""
        return _indexes(self._java.ends()[0])

    @cached_property
    def heads(self) -> Integers:
        """The node at which each link ends."""
        return _indexes(self._java.ends()[1])

    @cached_property
    def capacities(self) -> Floats:
        """Each link's capacity, which is a limit under stable dynamics."""
        return _jvm.frozen(self._java.capacities())

    @cached_property
    def is_through(self) -> NDArray[np.bool_]:
        """For each node, whether a path may pass through it."""
        return np.array(self._java.through(), dtype=bool)

    @cached_property
    def pairs(self) -> pd.DataFrame:
        """A row for each pair with trips: its ``origin``, ``origin_node``, ``destination_node`` and ``trips``."""
        names = ("origin", "origin_node", "destination_node")
        columns = {name: _indexes(column) for name, column in zip(names, self._java.pairs(), strict=True)}
        return pd.DataFrame({**columns, "trips": _jvm.floats(self._java.pairTrips())})

    def costs(self, flows: ArrayLike) -> Floats:
        """Return each link's cost at these flows, which is the objective's gradient. A closed link costs infinity."""
        return _jvm.floats(self._java.costs(vector(flows, self.size, "flows")))

    def slopes(self, flows: ArrayLike) -> Floats:
        """Return the derivative of each link's cost by its flow."""
        return _jvm.floats(self._java.slopes(vector(flows, self.size, "flows")))

    def objective(self, flows: ArrayLike) -> float:
        """Return the objective at these flows."""
        return float(self._java.objective(vector(flows, self.size, "flows")))

    def line_search(self, flows: ArrayLike, direction: ArrayLike) -> float:
        """Return the step from 0 to 1 at which ``flows + step * direction`` has the least objective."""
        return float(self._java.bestStep(vector(flows, self.size, "flows"), vector(direction, self.size, "direction")))

    def oracle(self, costs: ArrayLike) -> ShortestPaths:
        """Prepare the search for shortest paths under these link costs. What an earlier call returned expires."""
        return ShortestPaths(self, _called(self._context.oracle().customize, vector(costs, self.size, "costs")))

    def record(self, name: str, value: float) -> None:
        """Add a column to the trace, such as a step size. Each checkpoint has the last value that was given."""
        _called(self._context.record, str(name), float(value))

    def count_searches(self, count: int) -> None:
        """Count searches from one origin that you made without the oracle, so that epochs stay comparable."""
        if count < 0:
            raise ValueError(f"the number of searches cannot be {count}")
        self._context.countSearches(int(count))


class ShortestPaths:
    """Shortest paths under one set of link costs. Each origin that a method is given counts as one search."""

    def __init__(self, context: Context, metric: Any) -> None:
        self._context = context
        self._metric = metric

    def _origins(self, origins: ArrayLike | None) -> Any:
        count = self._context.origin_count
        chosen = np.arange(count) if origins is None else np.atleast_1d(origins)
        if chosen.size and (
            chosen.dtype.kind not in "iu" or chosen.ndim > 1 or chosen.min() < 0 or chosen.max() >= count
        ):
            raise ValueError(f"origins must be a list of whole numbers from 0 to {count - 1}")
        return _jvm.ints(chosen)

    def load(self, origins: ArrayLike | None = None) -> Floats:
        """Return the link flows if all trips of these origins take shortest paths. The default is all origins."""
        return _jvm.floats(_called(self._context._java.load, self._metric, self._origins(origins)))

    def load_each(self, origins: ArrayLike | None = None) -> Floats:
        """Return the same flows with a row for each origin."""
        rows = _called(self._context._java.loadEach, self._metric, self._origins(origins))
        return _jvm.floats(rows) if len(rows) else np.zeros((0, self._context.size))

    def paths(self, origins: ArrayLike | None = None) -> dict[int, Integers]:
        """Return the links of a shortest path for each pair of these origins, by its row in ``context.pairs``."""
        flat = _indexes(_called(self._context._java.paths, self._metric, self._origins(origins)))
        paths, at = {}, 0
        while at < len(flat):
            end = at + 2 + int(flat[at + 1])
            paths[int(flat[at])] = flat[at + 2 : end]
            at = end
        return paths
