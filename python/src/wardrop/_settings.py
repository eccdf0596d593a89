"""The column ``settings`` of a problem's links. It lists what the links do not tell, so that none of it is lost."""

from collections.abc import Mapping
from typing import Any

import pandas as pd

from ._errors import InputError
from ._labels import is_applied

COLUMN = "settings"
_LEAD = "wardrop: "
_ROLES = ("init_node", "term_node", "capacity", "length", "free_flow_time", "b", "power", "toll")


def text(settings: Mapping[str, str]) -> str:
    """Return a cell of the column."""
    return _LEAD + "; ".join(f"{key}={value}" if value else key for key, value in settings.items())


def found_in(links: Any) -> dict[str, str] | None:
    """Return the settings of the problem that these links come from, or None if they have no such column."""
    if not (isinstance(links, pd.DataFrame) and COLUMN in links):
        return None
    cells = [cell for cell in links[COLUMN].unique() if isinstance(cell, str) and cell.startswith(_LEAD.strip())]
    if len(cells) > 1:
        raise InputError(f"the links come from problems with different settings; keep one in the column '{COLUMN}'")
    items = (item.strip().partition("=") for cell in cells for item in cell[len(_LEAD) :].split(";"))
    return {key: value for key, _, value in items if key} if cells else None


def carried_over(options: Mapping[str, Any]) -> dict[str, Any]:
    """Return the options of a new problem, with the settings of its links unless the options say otherwise."""
    links = options.get("net")
    settings = found_in(links)
    if settings is None or not isinstance(links, pd.DataFrame):
        return dict(options)
    given = {key: value for key, value in options.items() if value is not None}
    if lost := [key for key, value in settings.items() if not value and key not in given]:
        raise _loss(" and ".join(lost))
    for choice, own in (("demand_model", ["sensitivity"]), ("model", ["dispersion", "logit_routes"])):
        if given.get(choice, settings.get(choice)) != settings.get(choice):
            settings = {key: value for key, value in settings.items() if key not in own}
    carried = {key: "closed" if key == "centroids" else value for key, value in settings.items() if value}
    unread = [name for name in links.columns if name == COLUMN or is_applied(name) or name.startswith("banned_")]
    columns = {role: role for role in _ROLES if role in links} | given.get("column", {})
    return carried | given | {"net": links.drop(columns=unread), "column": columns}


def require_kept(options: Mapping[str, Any], problem: Any) -> None:
    """Refuse a new problem that lacks centroids or bans which its links had."""
    links = options.get("net")
    settings = found_in(links)
    if settings is None or not isinstance(links, pd.DataFrame):
        return
    if options.get("centroids") is None and len(problem.centroids) != int(settings.get("centroids", 0)):
        raise _loss("centroids")
    for name in (f"banned_{each}" for each in problem.classes):
        if name in links and (links[name].eq(True).to_numpy() > problem.links[name].to_numpy()).any():
            raise _loss(f"bans in {name}")


def _loss(parts: str) -> InputError:
    return InputError(
        f"these links come from a problem whose {parts} a new one would lose. To keep all of it, use"
        f" problem.replace(links=...). To start afresh, drop their column '{COLUMN}'"
    )
