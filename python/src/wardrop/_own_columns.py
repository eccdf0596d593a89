"""The columns of the frame that a problem was built from, which come back as they were given."""

from __future__ import annotations

import importlib
from typing import Any

import pandas as pd

from ._frozen import Frozen


class OwnColumns(Frozen):
    """It has a row for each link. A link that a reader has added has none of the values."""

    frame: pd.DataFrame
    geometry: str | None
    """The name of a GeoDataFrame's geometry."""

    def __init__(self, frame: pd.DataFrame) -> None:
        geometry = frame.geometry.name if hasattr(frame, "set_geometry") and hasattr(frame, "crs") else None
        self.__dict__.update(frame=frame.reset_index(drop=True).copy(), geometry=geometry)

    def _state(self) -> dict[str, Any]:
        return {"columns": [(name, *_plain(cells)) for name, cells in self.frame.items()], "geometry": self.geometry}

    def _migrated(self, state: dict[str, Any], version: int) -> dict[str, Any]:
        frame = pd.DataFrame({name: _typed(*rest) for name, *rest in state["columns"]})
        return {"frame": frame, "geometry": state["geometry"]}

    def shaped(self, links: pd.DataFrame) -> pd.DataFrame:
        """Return the links as the kind of frame that was given."""
        if self.geometry is None:
            return links
        shaped: pd.DataFrame = importlib.import_module("geopandas").GeoDataFrame(links, geometry=self.geometry)
        return shaped


def _plain(cells: pd.Series[Any]) -> tuple[list[Any], str, Any]:
    """Return the values, the name of their type, and what else that type needs."""
    if isinstance(cells.dtype, pd.CategoricalDtype):
        return cells.tolist(), "category", (cells.cat.categories.tolist(), cells.cat.ordered)
    crs = getattr(cells.array, "crs", None)
    return cells.tolist(), str(cells.dtype), None if crs is None else crs.to_wkt()


def _typed(values: list[Any], kind: str, more: Any) -> Any:
    if kind == "geometry":
        return importlib.import_module("geopandas").GeoSeries(values, crs=more)
    if kind == "str":
        return pd.Series(values)
    return pd.Series(values, dtype=pd.CategoricalDtype(*more) if kind == "category" else kind)
