"""The equilibrium as a function that PyTorch can differentiate. This module needs PyTorch, and the others do not."""

from __future__ import annotations

import dataclasses
import functools
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
import torch

from . import _calls, _jvm
from ._errors import InputError
from ._jvm import Floats
from ._outputs import Gradient
from ._pairs import Pairs, matrix
from ._problem import Problem
from ._result import Result
from ._solve import checked, solve, solve_all

__all__ = ["State", "equilibrium"]


@dataclasses.dataclass(frozen=True)
class _Input:
    """One argument: a tensor with a row for each problem of the batch, and how Wardrop takes and derives it."""

    tensor: torch.Tensor
    change: Callable[[Floats], dict[Any, Any]]
    derivative: Callable[[Gradient], Any]


class _Outputs(torch.autograd.Function):
    """Gives values of results that are solved already. Its backward pass takes one gradient for each result."""

    @staticmethod
    def forward(context: Any, state: State, values: list[Any], weigh: Any, *inputs: torch.Tensor) -> Any:
        context.results, context.inputs, context.weigh = state.results, state._inputs, weigh
        context.set_materialize_grads(False)
        return tuple(torch.from_numpy(np.array(own)).to(**state._kind) for own in values)

    @staticmethod
    @torch.autograd.function.once_differentiable
    def backward(context: Any, *weights: Any) -> Any:
        arrays = [None if own is None else own.detach().cpu().double().numpy() for own in weights]
        if all(own is None for own in arrays):
            return (None,) * (3 + len(context.inputs))
        gradients = [
            result.gradient(**context.weigh(result, *(None if own is None else own[at] for own in arrays)))
            for at, result in enumerate(context.results)
        ]
        derivatives = (
            torch.from_numpy(np.array([own.derivative(each) for each in gradients])).to(own.tensor) if needed else None
            for own, needed in zip(context.inputs, context.needs_input_grad[3:], strict=True)
        )
        return None, None, None, *derivatives


class State:
    """The equilibrium of each problem of a batch. Its tensors start with the batch's dimension if an input does.

    Attributes
    ----------
    results : list of Result
        The solves, one for each problem of the batch.
    """

    def __init__(
        self, problem: Problem, results: list[Result], inputs: list[_Input], batched: bool, kind: dict[str, Any]
    ) -> None:
        self._problem, self.results = problem, results
        self._inputs, self._batched, self._kind = inputs, batched, kind

    def _outputs(self, values: Callable[[Result], Sequence[Any]], weigh: Any) -> list[torch.Tensor]:
        columns = [list(own) for own in zip(*map(values, self.results), strict=True)]
        outputs = _Outputs.apply(self, columns, weigh, *(own.tensor for own in self._inputs))
        return [own if self._batched else own.squeeze(0) for own in outputs]

    @functools.cached_property
    def _of_links(self) -> list[torch.Tensor]:
        def weigh(result: Result, flows: Any, times: Any) -> dict[str, Any]:
            given = {"weights": flows, "times": times}
            return {key: _where_finite(result.times, own) for key, own in given.items() if own is not None}

        return self._outputs(lambda result: (result.flows, result.times), weigh)

    @property
    def flows(self) -> torch.Tensor:
        """The flow on each link, in car equivalents."""
        return self._of_links[0]

    @property
    def times(self) -> torch.Tensor:
        """The travel time on each link, which is infinite on a closed one."""
        return self._of_links[1]

    @functools.cached_property
    def class_flows(self) -> Mapping[str, torch.Tensor]:
        """Each class's flow on each link, in vehicles."""
        names = self.results[0].problem.classes

        def weigh(result: Result, *weights: Any) -> dict[str, Any]:
            return {"weights": {name: own for name, own in zip(names, weights, strict=True) if own is not None}}

        outputs = self._outputs(lambda result: [*result.class_flows.values()], weigh) if names else []
        return dict(zip(names, outputs, strict=True))

    def _costs(self, name: str | None) -> torch.Tensor:
        costs = {id(result): result.skims(name).cost for result in self.results}

        def weigh(result: Result, weights: Any) -> dict[str, Any]:
            return {"costs": {name: _where_finite(costs[id(result)], weights)}}

        return self._outputs(lambda result: [costs[id(result)]], weigh)[0]

    @functools.cached_property
    def costs(self) -> torch.Tensor:
        """The least cost from each zone to each, which is infinite where there is no path."""
        if len(self.results[0].problem.classes) > 1:
            raise InputError("the problem has several classes, so use class_costs[NAME]")
        return self._costs(None)

    @functools.cached_property
    def class_costs(self) -> Mapping[str, torch.Tensor]:
        """The same for each class."""
        return {name: self._costs(name) for name in self.results[0].problem.classes}

    @functools.cached_property
    def pair_costs(self) -> torch.Tensor:
        """The least cost for each row of ``trip_pairs`` of the problem that `equilibrium` was given."""
        problem = self._problem

        def values(result: Result) -> list[Floats]:
            calls = (result._live().pairCosts(name, own.java()) for name, own in _named_tables(problem))
            return [np.concatenate([_jvm.floats(_calls.wait(call)) for call in calls])]

        def weigh(result: Result, weights: Floats) -> dict[str, Any]:
            tables = _split(problem, np.nan_to_num(weights))
            return {"costs": {name or None: own for name, own in zip(problem._base.layers, tables, strict=True)}}

        return self._outputs(values, weigh)[0]


def _where_finite(values: Floats, weights: Floats) -> Floats:
    return np.where(np.isfinite(values), weights, 0)


def _named_tables(problem: Problem) -> list[tuple[str, Pairs]]:
    return list(zip(problem._base.layers, problem._tables, strict=True))


def _split(problem: Problem, values: Floats) -> list[Pairs]:
    """Return each class's table with its part of the values, which are in the order of ``trip_pairs``."""
    parts = np.split(values, np.cumsum([len(own.values) for own in problem._tables])[:-1])
    return [dataclasses.replace(own, values=part) for own, part in zip(problem._tables, parts, strict=True)]


def equilibrium(
    problem: Problem,
    *,
    capacity: Any = None,
    free_flow_time: Any = None,
    b: Any = None,
    power: Any = None,
    toll: Any = None,
    dispersion: Any = None,
    trips: Any = None,
    pair_trips: Any = None,
    start: State | Result | None = None,
    gap: float = 1e-12,
    threads: int | None = None,
) -> State:
    """Solve the problem with these values, so that PyTorch can differentiate by them.

    Any argument may have one more dimension in front, for a batch. Tensors may have any float type and device. The
    solves are in double precision on the processor, and the outputs have the type and device of the inputs.

    Parameters
    ----------
    capacity, free_flow_time, b, power, toll : tensor
        A value for each link, or one for all.
    dispersion : tensor or dict
        Under logit, one number, or a dict of those by class.
    trips : tensor or dict
        A matrix in the order of the zones. With several classes, a dict of those by class.
    pair_trips : tensor
        In place of `trips`, a value for each row of ``problem.trip_pairs``.
    start : State or Result
        What the solves continue from, such as the state of the last step of training.
    gap, threads
        As for `wardrop.solve`.
    """
    if trips is not None and pair_trips is not None:
        raise InputError("give trips or pair_trips, and not both")
    values = {"capacity": capacity, "free_flow_time": free_flow_time, "b": b, "power": power, "toll": toll}
    shaped = [_of_links(checked(problem), name, own) for name, own in values.items() if own is not None]
    by_class = trips if isinstance(trips, Mapping) else {} if trips is None else {None: trips}
    shaped += [_of_trips(problem, name, own) for name, own in by_class.items()]
    shaped += [] if pair_trips is None else [_of_pairs(problem, pair_trips)]
    dispersions = dispersion if isinstance(dispersion, Mapping) else {} if dispersion is None else {"": dispersion}
    shaped += [_of_dispersion(problem, name, own) for name, own in dispersions.items()]
    sizes = {len(own.tensor) for own, batched in shaped if batched}
    if len(sizes - {1}) > 1 or 0 in sizes:
        raise InputError(f"the batches have the sizes {sorted(sizes)}, but need one size above 0")
    count = max(sizes, default=1)
    inputs = [dataclasses.replace(own, tensor=own.tensor.expand(count, *own.tensor.shape[1:])) for own, _ in shaped]
    arrays = [own.tensor.detach().cpu().double().numpy() for own in inputs]
    variants = [
        problem._with(
            {
                key: value
                for own, rows in zip(inputs, arrays, strict=True)
                for key, value in own.change(rows[at]).items()
            }
        )
        for at in range(count)
    ]
    starts: Any = start.results if isinstance(start, State) else [start]
    starts = starts if len(starts) == count else starts[:1] * count
    if count == 1:
        results = [solve(variants[0], gap=gap, threads=threads, start=starts[0])]
    else:
        results = solve_all(variants, gap=gap, threads=threads, start=starts, keep_origins=True)
    given = [
        own
        for own in (*values.values(), *by_class.values(), *dispersions.values(), pair_trips)
        if isinstance(own, torch.Tensor)
    ]
    types = [own.dtype for own in given if own.is_floating_point()] or [torch.get_default_dtype()]
    kind = {"dtype": functools.reduce(torch.promote_types, types), "device": given[0].device if given else None}
    return State(problem, results, inputs, bool(sizes), kind)


def _batch(given: Any, shape: tuple[int, ...], what: str) -> tuple[torch.Tensor, bool]:
    """Return it with a dimension for the batch, and whether it had one."""
    tensor = given if isinstance(given, torch.Tensor) else torch.from_numpy(np.array(given, dtype=np.float64))
    batched = tensor.ndim == len(shape) + 1
    own = tuple(tensor.shape[batched:])
    if own != shape and not (len(shape) == 1 and own in ((), (1,))):
        raise InputError(f"{what} has the shape {tuple(tensor.shape)}, but needs {shape} or a batch of those")
    return tensor.expand(len(tensor) if batched else 1, *shape), batched


def _of_links(problem: Problem, name: str, given: Any) -> tuple[_Input, bool]:
    if isinstance(given, Mapping):
        raise InputError(f"{name} takes a tensor with a value for each link, and no dict")
    if isinstance(given, pd.Series):
        given = problem._base.order().values(given, lambda: problem._link_value(name), name)
    tensor, batched = _batch(given, (problem._base.link_count,), name)
    closed = {"closed": problem._changes["closed"]} if "closed" in problem._changes else {}
    return _Input(tensor, lambda row: {name: row.copy(), **closed}, lambda gradient: getattr(gradient, name)), batched


def _of_dispersion(problem: Problem, name: str, given: Any) -> tuple[_Input, bool]:
    if name:
        problem._layer(name)
    tensor, batched = _batch(given, (), "dispersion")

    def derivative(gradient: Gradient) -> float:
        return gradient.class_dispersion[name] if name else gradient.dispersion

    return _Input(tensor, lambda value: {("dispersion", name): float(value)}, derivative), batched


def _of_trips(problem: Problem, name: str | None, given: Any) -> tuple[_Input, bool]:
    layer = problem._layer(name)
    if isinstance(given, pd.DataFrame | pd.Series):
        given = matrix(problem._tables_of(given, "trips"), len(problem.zones))
    tensor, batched = _batch(given, (len(problem.zones),) * 2, "trips")
    # Trips inside a zone use no link, so a step that makes them negative does no harm.
    between = ~np.eye(len(problem.zones), dtype=bool)

    def change(cells: Floats) -> dict[Any, Any]:
        return {layer: Pairs.of_matrix(np.where(between | (cells > 0), cells, 0))}

    return _Input(tensor, change, lambda gradient: gradient._trips[layer]), batched


def _of_pairs(problem: Problem, given: Any) -> tuple[_Input, bool]:
    tensor, batched = _batch(given, (sum(len(own.values) for own in problem._tables),), "pair_trips")

    def derivative(gradient: Gradient) -> Floats:
        return np.concatenate([gradient._at(name, own) for name, own in _named_tables(problem)])

    return _Input(tensor, lambda row: dict(enumerate(_split(problem, row.copy()))), derivative), batched
