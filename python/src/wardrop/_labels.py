"""Ids and cells, which cross from Java as text, and the zones that a user names by them."""

import re
from collections.abc import Iterable
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ._errors import InputError
from ._jvm import Integers

_WHOLE = re.compile(r"-?(0|[1-9]\d{0,17})")
_APPLIED = re.compile(
    r"directed|direction|dir|dir_?flag|vdf_?(plf|cap)\w*|peak_?load_?factor|.+_(ab|ba)|(ab|ba)_.+", re.I
)


def is_applied(column: str) -> bool:
    """Return whether a column would change a problem's links once more if their frame were read again."""
    return bool(_APPLIED.fullmatch(column))


def split(joined: object) -> list[str]:
    """Undo the joining by which many texts cross in one call."""
    return str(joined).split("\0")


def ids(texts: list[str]) -> NDArray[Any]:
    """Return whole numbers if all the ids are, and otherwise the texts."""
    whole = all(map(_WHOLE.fullmatch, texts))
    array: NDArray[Any] = np.array(texts, dtype=np.int64 if whole else object)
    array.flags.writeable = False
    return array


def cells(texts: list[str]) -> Any:
    """Return numbers if all the cells are numbers or empty. Zeros in front make a code, which stays text."""
    if any(re.match(r"0\d", text) for text in texts):
        return texts
    try:
        return np.array([text or "nan" for text in texts], dtype=np.float64) if "" in texts else _numbers(texts)
    except ValueError:
        return texts


def _numbers(texts: list[str]) -> NDArray[Any]:
    return np.array(texts, dtype=np.int64 if all(map(_WHOLE.fullmatch, texts)) else np.float64)


def spelled(label: object) -> str:
    """Return an id as a file has it, so that 7, 7.0 and "7" are one."""
    return str(int(label)) if isinstance(label, float | np.floating) and float(label).is_integer() else str(label)


def zone_positions(zones: NDArray[Any], labels: Iterable[Any], what: str) -> Integers:
    """Return where each of these ids stands among the zones."""
    codes, distinct = pd.factorize(pd.Series(list(labels), dtype=object), use_na_sentinel=False)
    found = pd.Index([str(zone) for zone in zones]).get_indexer(pd.Index([spelled(label) for label in distinct]))
    if (found < 0).any():
        stranger = spelled(distinct[int(np.argmin(found))])
        raise InputError(f"{what}: there is no zone {stranger}; problem.zones has the zones' ids")
    return np.asarray(found[codes], dtype=np.int64)
