"""The frames in which a problem shows itself."""

from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from . import _calls, _jvm, _labels, _settings
from ._base import LINK_VALUES, _Base
from ._jvm import Floats

ENDS = ("init_node", "term_node")


def links(base: _Base, values: Floats, described: Any) -> pd.DataFrame:
    """Return the links with their values, then the input's other columns, and then the rest of the model."""
    texts = base.link_texts
    model: dict[str, Any] = {name: texts[name] for name in ENDS} | dict(zip(LINK_VALUES, values, strict=True))
    rules: dict[str, Any] = {str(name): _jvm.floats(column) for name, column in described.rules().items()}
    rules |= {name: column > 0 for name, column in rules.items() if name.startswith("banned_")}
    if delays := str(described.delays()):
        rules["delay"] = _labels.split(delays)
    settings = {str(key): str(value) for key, value in described.settings().items()}
    columns, marked = model | texts, bool(settings)
    if base.own is not None:
        columns, marked = _with_own(columns, base, marked)
    frame = pd.DataFrame(columns | rules, index=base.frame_index, copy=True)
    if _settings.found_in(frame) is not None:
        del frame[_settings.COLUMN]
    if marked:
        frame = frame.rename(columns={_settings.COLUMN: f"input_{_settings.COLUMN}"})
        frame[_settings.COLUMN] = pd.Categorical.from_codes([0] * len(frame), pd.Index([_settings.text(settings)]))
    return frame if base.own is None else base.own.shaped(frame)


def _with_own(columns: dict[str, Any], base: _Base, marked: bool) -> tuple[dict[str, Any], bool]:
    """A GeoDataFrame gets all its columns back under their names. Reading those again needs the settings."""
    assert base.own is not None
    whole = base.own.geometry is not None
    for name, cells in base.own.frame.items():
        name, renamed = str(name), f"input_{name}" if _labels.is_applied(str(name)) else str(name)
        if name in (*ENDS, *LINK_VALUES, "link_id", "reverse"):
            if whole and name in columns and np.array_equal(cells.to_numpy(), columns[name]):
                columns[name] = cells.array
        elif whole:
            marked |= name not in columns and name != base.own.geometry
            columns = {key: each for key, each in columns.items() if key != renamed or key == name} | {
                name: cells.array
            }
        elif renamed in columns:
            columns[renamed] = cells.array
    return columns, marked


def node_ids(described: Any) -> NDArray[Any]:
    """Return the nodes in Java's order."""
    return _labels.ids(_labels.split(described.nodeNames()))


def nodes(described: Any) -> pd.DataFrame:
    """Coordinates are NaN where they are not known."""
    zone, centroid, x, y = _jvm.floats(_calls.wait(described.nodeValues(_jvm.environment()))).T
    return pd.DataFrame({"node": node_ids(described), "zone": zone > 0, "centroid": centroid > 0, "x": x, "y": y})


def turns(base: _Base, first: Floats, second: Floats) -> pd.DataFrame:
    """Return the nodes and the positions of the turns from the first links into the second."""
    from_link, to_link = first.astype(np.int64), second.astype(np.int64)
    tails, heads = (base.link_texts[end] for end in ENDS)
    ends = {"from_node": tails[from_link], "via_node": heads[from_link], "to_node": heads[to_link]}
    return pd.DataFrame({**ends, "from_link": from_link, "to_link": to_link})
