"""The settings that an algorithm declares."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Parameter:
    """A setting of an algorithm, with its default and the values that it allows. Make one with a method below."""

    kind: str
    default: float | str
    description: str = ""
    least: float = 0
    most: float = 0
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
    def real(cls, default: float, least: float = 0.0, most: float = math.inf, description: str = "") -> Parameter:
        """Allow a finite number from `least` to `most`, which may be 0 or negative."""
        return cls("real", float(default), description, least, most)

    @classmethod
    def integer(cls, default: int, least: int, most: int, description: str = "") -> Parameter:
        """Allow a whole number from `least` to `most`."""
        return cls("integer", default, description, least, most)

    @classmethod
    def choice(cls, choices: Sequence[str], description: str = "") -> Parameter:
        """Allow one of some words. The first is the default."""
        return cls("choice", choices[0], description, choices=tuple(choices))
