"""What solving and verifying give."""

from __future__ import annotations

from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._certificates import Certificate
from ._errors import Error
from ._pickling import WithFractions


@dataclass(frozen=True, eq=False, repr=False)
class Solution(WithFractions):
    """The answer to a game's property, as it was asked.

    Single numbers are for the initial state, or for the least value of several. `lower` and `upper`
    hold despite rounding, whatever the algorithm.
    """

    value: float
    lower: float
    upper: float
    exact: Fraction | float | None
    """With `exact=True`. It is a float only for `math.inf`."""
    values: NDArray[np.float64]
    """By state, as are the next three. All four are empty with `every_state=False`."""
    lower_bounds: NDArray[np.float64]
    upper_bounds: NDArray[np.float64]
    actions: NDArray[np.uint32]
    """The owner's best action, counted from 0 among the state's."""
    certificate: Certificate | None
    holds: bool | None
    """For a threshold."""
    value_max: float | None
    """The greatest value of several initial states."""
    sound: bool
    """False if nothing says how near `value` is, as with the algorithm `vi`."""
    converged: bool
    """False only for the solution in an exception."""
    iterations: int
    counters: dict[str, int]
    work: int | None
    trace: NDArray[np.float64] = field(default_factory=lambda: np.empty((0, 2)))
    """With `trace=True`: the lower and the upper bound after each iteration, from none on."""
    row: dict[str, Any] = field(default_factory=dict)
    """That of `ssggen solve --json`."""

    def __repr__(self) -> str:
        return _summary(self, "value", "lower", "upper", "exact", "holds", "sound")


class NotAchieved(Error):
    """The work was in order, but did not get what was asked."""

    solution: Solution | None = None
    """From `solve`: the bounds so far, which are sound."""


class Timeout(NotAchieved, TimeoutError):
    """The time limit has passed."""


@dataclass(frozen=True, repr=False)
class Verdict(WithFractions):
    """What `verify` finds. It is true exactly if it is valid."""

    valid: bool
    lower: Fraction | float | None = None
    """The proved bounds on the answer to the game's property."""
    upper: Fraction | float | None = None
    state: int | None = None
    """Where the first rule is broken."""
    rule: str | None = None
    holds: bool | None = None
    """For a threshold, if the proved bounds lie on one side of it."""

    def __bool__(self) -> bool:
        return self.valid

    def __repr__(self) -> str:
        return _summary(self, "valid", "lower", "upper", "holds", "state", "rule")


def _summary(result: object, *names: str) -> str:
    def shown(value: object) -> str:
        # Python refuses to print an integer of thousands of digits.
        is_long = isinstance(value, Fraction) and max(value.as_integer_ratio()) > 10**60
        return "<a long Fraction>" if is_long else repr(value)

    fields = {name: getattr(result, name) for name in names}
    listed = (f"{name}={shown(value)}" for name, value in fields.items() if value is not None)
    return f"{type(result).__name__}({', '.join(listed)})"
