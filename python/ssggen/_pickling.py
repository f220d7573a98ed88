"""Fractions of any length in a pickle."""

from __future__ import annotations

from collections.abc import Mapping
from fractions import Fraction
from typing import Any


class _PickledFraction:
    """Python 3.10 pickles a Fraction as decimal text, and refuses more than 4,300 digits."""

    def __init__(self, fraction: Fraction) -> None:
        self.parts = hex(fraction.numerator), hex(fraction.denominator)

    def __reduce__(self) -> tuple[Any, ...]:
        return _fraction_of, self.parts


def _fraction_of(numerator: str, denominator: str) -> Fraction:
    return Fraction(int(numerator, 16), int(denominator, 16))


def pickled_state(attributes: Mapping[str, object]) -> dict[str, object]:
    """For `__getstate__`. Unpickling it gives the attributes back."""
    return {
        name: _PickledFraction(value) if isinstance(value, Fraction) else value
        for name, value in attributes.items()
    }
