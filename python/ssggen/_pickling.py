"""Fractions of any length in a pickle."""

from __future__ import annotations

from collections.abc import Mapping
from fractions import Fraction
from typing import Any, NamedTuple


class _HexFraction(NamedTuple):
    """Python 3.10 pickles a Fraction as decimal text, and refuses more than 4,300 digits."""

    numerator: str
    denominator: str


def packed(attributes: Mapping[str, object]) -> dict[str, object]:
    return {
        name: _HexFraction(*map(hex, value.as_integer_ratio()))
        if isinstance(value, Fraction)
        else value
        for name, value in attributes.items()
    }


def unpacked(state: Mapping[str, object]) -> dict[str, Any]:
    return {
        name: Fraction(*(int(part, 16) for part in value))
        if isinstance(value, _HexFraction)
        else value
        for name, value in state.items()
    }


class WithFractions:
    """A base for classes that have Fractions among their attributes."""

    def __getstate__(self) -> dict[str, object]:
        return packed(vars(self))

    def __setstate__(self, state: dict[str, object]) -> None:
        vars(self).update(unpacked(state))
