"""What the author of an algorithm subclasses."""

from __future__ import annotations

import abc
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar

if TYPE_CHECKING:
    from ._context import Context
    from ._jvm import Floats


@dataclass(frozen=True)
class Parameter:
    """A setting of an algorithm, with its default and the values that it allows. Make one with a method below."""

    kind: str
    default: float | str
    description: str = ""
    least: int = 0
    most: int = 0
    choices: tuple[str, ...] = ()

    @classmethod
    def fraction(cls, default: float, description: str = "") -> Parameter:
        """Allow a number above 0 and at most 1."""
        return cls("fraction", float(default), description)

    @classmethod
    def positive(cls, default: float, description: str = "") -> Parameter:
        """Allow a finite number above 0."""
        return cls("positive", float(default), description)

    @classmethod
    def integer(cls, default: int, least: int, most: int, description: str = "") -> Parameter:
        """Allow a whole number from `least` to `most`."""
        return cls("integer", default, description, least, most)

    @classmethod
    def choice(cls, choices: Sequence[str], description: str = "") -> Parameter:
        """Allow one of some words. The first is the default."""
        return cls("choice", choices[0], description, choices=tuple(choices))


class Algorithm(abc.ABC):
    """A method of traffic assignment. Wardrop makes one object for each solve, and times, scores and stops it.

    The first line of the subclass's docstring is its description.

    Attributes
    ----------
    name : str
        Its name in specs and on the command line. The default is the name of the class, in lower case.
    parameters : dict of str to Parameter
        Each becomes a checked key in a spec, and a keyword argument of `solve`.
    randomized : bool
        Set it to False if you never use ``context.random``. An experiment then runs it once, and not for each seed.
    solves_classes : bool
        Set it to True if you make every vector with ``context.size`` entries.
    solves_stable_dynamics : bool
        Set it to True if you keep flows within ``context.capacities``, and give `queues`.
    flows : ndarray
        The present flow on each link. `start` sets it, and `step` moves it.
    queues : ndarray or None
        Under stable dynamics, the present wait on each link.
    stored_bytes : int
        Optional: the size of what you keep from step to step, for the report.
    """

    name: ClassVar[str] = ""
    parameters: ClassVar[Mapping[str, Parameter]] = {}
    randomized: ClassVar[bool] = True
    solves_classes: ClassVar[bool] = False
    solves_stable_dynamics: ClassVar[bool] = False

    flows: Floats
    queues: Floats | None = None
    stored_bytes: int = 0

    @abc.abstractmethod
    def start(self, context: Context) -> None:
        """Find the start point, which is epoch 0, and set `flows` to it. The clock is running."""

    @abc.abstractmethod
    def step(self, context: Context) -> None:
        """Move `flows` once."""
