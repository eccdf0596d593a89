"""Static traffic assignment: load a problem, solve it and its variants, and race your own algorithm.

Java starts when it is first needed, and not on import.

>>> import wardrop
>>> problem = wardrop.load(zones=20)
>>> wardrop.solve(problem, gap=1e-10).converged
True
"""

from importlib import import_module as _import_module

from ._algorithm import Algorithm
from ._appraisal import Appraisal, appraise
from ._context import Context, ShortestPaths
from ._errors import BatchError, ConvergenceWarning, InputError, InputWarning, JavaError, SolveError
from ._fitting import TripFit, fit_trips
from ._outputs import Checkpoint, Gradient, SelectedTrips, Skims, Totals
from ._parameter import Parameter
from ._problem import Problem, load
from ._result import Result
from ._solve import solve, solve_all
from ._stored import read_results
from ._verify import Verdict, verify

__version__ = "0.1.0"

__all__ = [
    "Algorithm",
    "Appraisal",
    "BatchError",
    "Checkpoint",
    "Context",
    "ConvergenceWarning",
    "Gradient",
    "InputError",
    "InputWarning",
    "JavaError",
    "Parameter",
    "Problem",
    "Result",
    "SelectedTrips",
    "ShortestPaths",
    "Skims",
    "SolveError",
    "Totals",
    "TripFit",
    "Verdict",
    "appraise",
    "fit_trips",
    "load",
    "read_results",
    "solve",
    "solve_all",
    "verify",
]

# Tracebacks and pickles then show the public names, and not the private modules.
for _name in __all__:
    globals()[_name].__module__ = __name__


def __getattr__(name: str) -> object:
    """Import ``wardrop.torch``, and so PyTorch, only when it is used."""
    if name != "torch":
        raise AttributeError(f"module 'wardrop' has no attribute {name!r}")
    return _import_module("wardrop.torch")
