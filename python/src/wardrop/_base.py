"""What a problem shares with its variants."""

from __future__ import annotations

import functools
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from . import _calls, _jvm, _labels
from ._errors import InputError
from ._frozen import Frozen
from ._jvm import Floats, Integers
from ._links import LinkOrder
from ._own_columns import OwnColumns

LINK_VALUES = ("capacity", "length", "free_flow_time", "b", "power", "toll")


class _Base(Frozen):
    """A problem as it was loaded or given other links, classes or turns, and what all its variants share.

    It is unpickled without Java, since an error at that point would make a pool of processes hang.
    """

    frame_index: pd.Index[Any] | None

    own: OwnColumns | None = None

    def __init__(self, java: Any, frame_index: pd.Index[Any] | None, own: OwnColumns | None = None) -> None:
        plain = frame_index is None or frame_index.equals(pd.RangeIndex(len(frame_index)))
        self.__dict__.update(java=java, frame_index=None if plain else frame_index, own=own)

    def _state(self) -> dict[str, Any]:
        return {"packed": self.packed, "frame_index": self.frame_index, "own": self.own}

    def live(self) -> Any:
        _jvm.require()
        return self.java

    @cached_property
    def java(self) -> Any:
        return _unpacked(self.packed)

    @cached_property
    def packed(self) -> bytes:
        return bytes(memoryview(_calls.wait(self.live().pack())))

    @cached_property
    def zones(self) -> NDArray[Any]:
        joined = str(self.live().zones())
        return _labels.ids(_labels.split(joined) if joined else [])

    @cached_property
    def layers(self) -> tuple[str, ...]:
        return tuple(_labels.split(self.live().classNames()))

    @cached_property
    def link_count(self) -> int:
        return int(self.live().linkCount())

    @cached_property
    def has_short_epochs(self) -> bool:
        """Whether work on it is brief enough for Python's own thread."""
        return self.link_count * len(self.zones) <= 2_000_000

    @cached_property
    def values(self) -> Floats:
        return _jvm.frozen(self.live().linkValues())

    @cached_property
    def link_texts(self) -> dict[str, Any]:
        texts = [str(text) for text in self.live().linkTexts()]
        ends = _labels.ids(_labels.split(texts[1]) + _labels.split(texts[3]))
        columns = {"init_node": ends[: self.link_count], "term_node": ends[self.link_count :]}
        if (against := np.array(self.live().reversed(), dtype=bool)).any():
            columns["reverse"] = against
        for name, joined in zip(texts[4::2], texts[5::2], strict=True):
            if name not in LINK_VALUES:
                name = f"input_{name}" if _labels.is_applied(name) else name
                columns.setdefault(name, (_labels.ids if name == "link_id" else _labels.cells)(_labels.split(joined)))
        return columns

    @cached_property
    def link_ids(self) -> pd.Index[Any] | None:
        ids = self.link_texts.get("link_id")
        return None if ids is None else pd.Index([str(each) for each in ids])

    def order(self) -> LinkOrder:
        return LinkOrder(self.link_count, self._named, self.frame_index, self.link_ids)

    def _named(self, text: str) -> Integers:
        try:
            return np.array(_calls.run(self.live().linksNamed(text)), dtype=np.int64)
        except InputError as error:
            raise InputError("the problem has no link" + str(error).partition(" has no link")[2]) from None


@functools.lru_cache(maxsize=4)
def _unpacked(packed: bytes) -> Any:
    """A worker that is sent many variants of one problem builds its network once."""
    return _calls.wait(_jvm.java_class("python.bridge.OpenProblem").unpack(packed))
