"""Solving one problem, or many."""

from __future__ import annotations

import functools
import json
import operator
import os
import sys
import time
from collections.abc import Callable, Iterable, Mapping
from typing import Any

import jpype

from . import _calls, _jvm, _plugin
from ._algorithm import Algorithm
from ._errors import BatchError, ConvergenceWarning, InputError, warn
from ._outputs import Checkpoint
from ._problem import Problem
from ._result import Result
from ._scenario import absolute

_File = str | os.PathLike[str]
_Start = Result | _File | None
_Algorithm = str | os.PathLike[str] | type[Algorithm] | None
_SECONDS_BETWEEN_LINES = 1.0


def solve(
    problem: Problem,
    *,
    algorithm: _Algorithm = None,
    plugin: _File | Iterable[_File] = (),
    gap: float | None = None,
    max_epochs: float | None = None,
    max_seconds: float | None = None,
    seed: int = 1,
    threads: int | None = None,
    start: _Start = None,
    keep_origins: bool | None = None,
    progress: bool | Callable[[Checkpoint], object] = False,
    parameters: Mapping[str, Any] | None = None,
    **more: Any,
) -> Result:
    """Find the equilibrium. The first limit that is met ends the solve; with none, it ends at a gap of 1e-8.

    Parameters
    ----------
    problem : Problem
    algorithm : str, path or subclass of Algorithm, optional
        A name that ``wardrop algorithms`` lists, your own class, or a jar with one algorithm. The default is
        ``tapas``, for stable dynamics ``lagrangian``, and for logit ``newton``.
    plugin : path or list of paths, optional
        Jars in which `algorithm` is sought, and the libraries that it needs.
    gap, max_epochs, max_seconds : float, optional
        The relative gap to reach, and limits on the epochs and on the algorithm's own time.
    seed : int
        One seed always gives the same flows, to the bit.
    threads : int, optional
        They change the time taken, and never the result. The default is all cores, or fewer for a small problem.
    start : Result or path, optional
        An earlier result to continue from, or a file of ``write(save_state=...)``.
    keep_origins : bool, optional
        Whether the result keeps each origin's flows, which a later ``start`` needs, and routes far from equilibrium
        too. They take about as much memory as the solve did. By default they are kept if that costs no time.
    progress : bool or callable
        True prints a line about every second. A function is called with each `Checkpoint`.
    parameters, **more
        The algorithm's parameters, such as ``alpha=0.2``, as a dict or as keyword arguments.

    Warns
    -----
    ConvergenceWarning
        If the gap was not reached.

    Raises
    ------
    InputError
        If an argument is not allowed, or the algorithm does not support the problem.
    SolveError
        If the algorithm ended on flows that do not carry the trips.
    """
    request = _request(algorithm, plugin, seed, threads, (gap, max_epochs, max_seconds), keep_origins, parameters, more)
    call = request.solve(checked(problem)._live(), _start(start), bool(progress))
    in_python = isinstance(algorithm, type) or problem._calls_python
    if not (progress or in_python) and problem._base.has_short_epochs:
        return Result(problem, _calls.run_in_short_steps(call))
    lines = _Lines()

    def listen(kind: str, row: Any) -> None:
        at = Checkpoint._of(row)
        if callable(progress):
            progress(at)
        else:
            lines.show(f"epoch {at.epochs:.0f}, {at.seconds:.1f} s, gap {at.relative_gap:.2e}")

    return Result(problem, (_calls.run_telling if in_python else _calls.wait)(call, listen))


def solve_all(
    problems: Iterable[Problem],
    *,
    algorithm: _Algorithm = None,
    plugin: _File | Iterable[_File] = (),
    gap: float | None = None,
    max_epochs: float | None = None,
    max_seconds: float | None = None,
    seed: int = 1,
    threads: int | None = None,
    start: _Start | Iterable[_Start] = None,
    keep_origins: bool = False,
    progress: bool | Callable[[int, int], object] = False,
    parameters: Mapping[str, Any] | None = None,
    **more: Any,
) -> list[Result]:
    """Solve as many problems at a time as there are threads, and return their results in order.

    By default there is a thread for each core.

    The arguments are those of `solve`, and each result has the flows that `solve` would give. To save memory, the
    results keep no origins unless you ask. An algorithm or a demand function in Python takes one problem at a time.

    Parameters
    ----------
    start : Result, path or list, optional
        One start for all problems, or one for each.
    progress : bool or callable
        True prints a line about every second. A function is called with the number of ended solves and of all.

    Raises
    ------
    BatchError
        If some problems fail. It holds their errors, and the results of all others.
    """
    request = _request(algorithm, plugin, seed, threads, (gap, max_epochs, max_seconds), keep_origins, parameters, more)
    if not isinstance(problems, Iterable):
        raise TypeError(f"solve_all takes a list of problems, and not a {type(problems).__name__}")
    batch = _Batch([checked(problem) for problem in problems], progress)
    handles = [problem._live() for problem in batch.problems]
    each = list(start) if isinstance(start, Iterable) and not isinstance(start, str) else [start] * len(handles)
    if len(each) != len(handles):
        raise InputError(f"start lists {len(each)} starts, but there are {len(handles)} problems")
    starts = [_start(own) for own in each]
    if isinstance(algorithm, type) or any(problem._calls_python for problem in batch.problems):
        for index, handle in enumerate(handles):
            batch.solve_here(index, request.solve(handle, starts[index], False))
    else:
        all_handles = _jvm.java_class("python.bridge.OpenProblem")[:](handles)
        _calls.wait(request.solveAll(all_handles, jpype.JObject[:](starts)), batch.listen)
    return batch.finish()


class _Lines:
    """Prints now and then, so that short work prints nothing and long work is seen to move."""

    def __init__(self) -> None:
        self._last = time.monotonic()

    def show(self, line: str) -> None:
        if time.monotonic() - self._last >= _SECONDS_BETWEEN_LINES:
            self._last = time.monotonic()
            print(line, file=sys.stderr, flush=True)


class _Batch:
    """Collects the outcomes of `solve_all`, which come in any order."""

    def __init__(self, problems: list[Problem], progress: bool | Callable[[int, int], object]) -> None:
        self.problems = problems
        self._progress = progress
        self._lines = _Lines()
        self._results: dict[int, Result] = {}
        self._errors: dict[int, Exception] = {}
        self._shortfalls: dict[int, str] = {}

    def listen(self, kind: str, outcome: Any) -> None:
        index, event = int(outcome.index()), outcome.event()
        if event.kind() == "value":
            self._results[index] = Result(self.problems[index], event.value())
            if shortfalls := [_calls.worded(each) for each in outcome.shortfalls()]:
                self._shortfalls[index] = "; ".join(shortfalls)
        else:
            self._errors[index] = _calls.error_of(event)
        self._report()

    def solve_here(self, index: int, call: Any) -> None:
        try:
            self._results[index] = Result(self.problems[index], _calls.run_telling(call, self.listen))
        except Exception as error:
            self._errors[index] = error
        self._report()

    def _report(self) -> None:
        ended = len(self._results) + len(self._errors)
        if callable(self._progress):
            self._progress(ended, len(self.problems))
        elif self._progress:
            self._lines.show(f"solved {ended} of {len(self.problems)}")

    def finish(self) -> list[Result]:
        count = len(self.problems)
        if self._shortfalls:
            first = min(self._shortfalls)
            some = f"{len(self._shortfalls)} of {count} solves ended early, first the one at index {first}"
            warn(f"{some}: {self._shortfalls[first]}", ConvergenceWarning)
        if self._errors:
            raise BatchError([self._results.get(index) for index in range(count)], dict(sorted(self._errors.items())))
        return [self._results[index] for index in range(count)]


def checked(problem: Any) -> Problem:
    if not isinstance(problem, Problem):
        raise TypeError(f"expected a wardrop.Problem, but got a {type(problem).__name__}")
    return problem


def _start(start: Any) -> Any:
    return start._live() if isinstance(start, Result) else absolute(start, "a start that is no Result")


def _request(
    algorithm: Any,
    plugin: _File | Iterable[_File],
    seed: int,
    threads: int | None,
    limits: tuple[float | None, ...],
    keep_origins: bool | None,
    parameters: Mapping[str, Any] | None,
    more: Mapping[str, Any],
) -> Any:
    values = tuple((str(name), str(value)) for name, value in {**(parameters or {}), **more}.items())
    try:
        counts = operator.index(seed), None if threads is None else operator.index(threads)
        numbers = tuple(None if limit is None else float(limit) for limit in limits)
    except (TypeError, ValueError) as error:
        raise InputError(f"seed and threads must be whole numbers, and the limits numbers: {error}") from None
    if abs(counts[0]) >= 2**63 or abs(counts[1] or 0) >= 2**31:
        raise InputError(f"seed={seed} or threads={threads} is too large")
    keep = None if keep_origins is None else bool(keep_origins)
    _jvm.require()
    files = [plugin] if isinstance(plugin, str | os.PathLike) else list(plugin)
    if isinstance(algorithm, os.PathLike) or (isinstance(algorithm, str) and algorithm.lower().endswith(".jar")):
        algorithm, files = None, [algorithm, *files]
    jars = tuple(str(absolute(file, "plugin")) for file in files)
    if algorithm is None or isinstance(algorithm, str):
        # A jar may be rebuilt between two solves.
        return (_new_request if jars else _reused_request)(algorithm, None, jars, values, counts, numbers, keep)
    if not (isinstance(algorithm, type) and issubclass(algorithm, Algorithm)):
        raise InputError(
            "algorithm must be a name, or a subclass of wardrop.Algorithm (the class, and no object of it)"
        )
    described = json.dumps(_plugin.describe(algorithm, []))
    return _new_request(described, _plugin.starter(algorithm, wrap_errors=False), (), values, counts, numbers, keep)


def _new_request(
    algorithm: str | None,
    starter: Any,
    jars: tuple[str, ...],
    values: tuple[tuple[str, str], ...],
    counts: tuple[int, int | None],
    limits: tuple[float | None, ...],
    keep: bool | None,
) -> Any:
    boxed = (None if limit is None else jpype.JObject(limit, "java.lang.Double") for limit in limits)
    threads = None if counts[1] is None else jpype.JObject(counts[1], "java.lang.Integer")
    maker = _jvm.java_class("python.bridge.SolveRequest")
    return _calls.run(
        maker.of(algorithm, starter, jpype.JString[:](jars), _jvm.texts(dict(values)), counts[0], threads, *boxed, keep)
    )


_reused_request = functools.lru_cache(maxsize=32)(_new_request)
