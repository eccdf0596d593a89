"""What the author of an algorithm subclasses."""

import abc
from collections.abc import Mapping
from typing import ClassVar

from ._context import Context
from ._jvm import Floats
from ._parameter import Parameter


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
    solves_logit : bool
        Set it to True if you find flows that equal the oracle's loading at their costs. Under logit, that loading is
        the logit one, and ``context.line_search`` does not help.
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
    solves_logit: ClassVar[bool] = False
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
