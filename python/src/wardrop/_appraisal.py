"""Compares a project with its base."""

import os
from collections.abc import Sequence
from typing import Any

import pandas as pd

from . import _calls, _jvm
from ._frozen import Frozen
from ._jvm import Floats
from ._outputs import Totals
from ._result import Result

_File = str | os.PathLike[str] | None


class Appraisal(Frozen):
    """What a project changes. Benefits are in vehicles times the unit of time, and above 0 if users gain.

    Attributes
    ----------
    noise : float
        About the most by which `benefit` can be off, because the two gaps are not 0.
    unvalued_trips : float
        The trips that have a path in only one of the results. The benefit leaves them out.
    """

    noise: float
    unvalued_trips: float
    _results: tuple[Result, Result]
    _by_class: Floats
    _by_zone: Floats

    def __init__(self, base: Result, after: Result, java: Any) -> None:
        self.__dict__.update(
            _results=(base, after), noise=float(java.noise()), unvalued_trips=float(java.unvaluedTrips())
        )
        self.__dict__.update(_by_class=_jvm.frozen(java.byClass()), _by_zone=_jvm.frozen(java.byZone()))

    def __repr__(self) -> str:
        return f"<Appraisal: benefit {self.benefit:.6g}, noise {self.noise:.2g}>"

    @property
    def benefit(self) -> float:
        """The fall in each pair's cost times the mean of its trips before and after, added up."""
        return float(self._by_class[:, 0].sum())

    @property
    def clear(self) -> bool:
        """Whether the benefit can be told from noise."""
        return abs(self.benefit) > self.noise

    @property
    def change(self) -> Totals:
        """The project's `Result.totals` less the base's."""
        return Totals(*self._by_class[:, 1:].sum(axis=0).tolist())

    @property
    def revenue(self) -> float:
        """The change in toll revenue, in money."""
        return self.change.revenue

    @property
    def by_class(self) -> pd.DataFrame:
        """A new frame of each class's ``benefit``, and its change in ``trips``, ``time``, ``distance``, ``revenue``."""
        names = pd.Index(self._results[0].problem.classes or ["all"], name="class")
        return pd.DataFrame(self._by_class, names, ["benefit", "trips", "time", "distance", "revenue"], copy=True)

    @property
    def by_zone(self) -> pd.DataFrame:
        """A new frame of the benefit of the trips from each zone and to it: ``benefit_from`` and ``benefit_to``."""
        zones = pd.Index(self._results[0].problem.zones, name="zone")
        return pd.DataFrame(self._by_zone.reshape(-1, 2), zones, ["benefit_from", "benefit_to"], copy=True)

    def write(
        self,
        *,
        links: _File = None,
        geojson: _File = None,
        map: _File = None,
        map_title: str | None = None,
        map_scale: float | None = None,
        map_extent: Sequence[float] | None = None,
    ) -> None:
        """Write the change of each link's flow, with new and removed links marked. See `Result.write`."""
        self._results[1]._write({name: value for name, value in locals().items() if name != "self"}, self._results[0])


def appraise(base: Result, after: Result) -> Appraisal:
    """Compare the result of a project with that of its base. Zones and classes are matched by name.

    Warns
    -----
    InputWarning
        If the gaps are too loose to tell the benefit from noise, or if some trips have a path in only one result.
    """
    if not (isinstance(base, Result) and isinstance(after, Result)):
        raise TypeError("appraise takes two results of wardrop.solve")
    call = _jvm.java_class("python.bridge.Studies").appraise(base._live(), after._live())
    return Appraisal(base, after, _calls.wait(call))
