"""Features, values, proofs and hardness."""

from __future__ import annotations

from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._certificates import Certificate, read_certificate
from ._errors import NotAchieved, Timeout
from ._flags import PathLike, encoded, expect, flags, switches
from ._game import Game


@dataclass(frozen=True, eq=False, repr=False)
class Solution:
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

    def __repr__(self) -> str:
        return _summary(self, "value", "lower", "upper", "exact", "holds", "sound")


@dataclass(frozen=True, repr=False)
class Verdict:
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


def analyze(
    game: Game, *, timeout: float | None = None, threads: int | None = None
) -> dict[str, Any]:
    """The row of `ssggen analyze --json`. A list of them is what `pandas.DataFrame` takes."""
    row = _native.analyze(
        expect(game, Game)._handle,
        encoded(game.name),
        encoded(game.constants),
        flags(timeout=timeout, threads=threads),
    )
    group = game._source.group() if game._source else ""
    return row | ({"group": group} if group else {})


def solve(
    game: Game,
    algorithm: str = "auto",
    *,
    epsilon: float | None = None,
    exact: bool = False,
    certificate: bool = False,
    every_state: bool = True,
    gauss_seidel: bool = False,
    deflate_every: int | None = None,
    topological: bool = False,
    relative: bool = False,
    switch: str | None = None,
    start: str | None = None,
    seed: int | None = None,
    max_iterations: int | None = None,
    trace: bool = False,
    timeout: float | None = None,
    threads: int | None = None,
) -> Solution:
    """Solves as `ssggen solve --values` does. Without `every_state`, only the initial state counts.

    Raises `Timeout` or `NotAchieved` if it does not converge; their `solution` has the bounds.
    """
    options = flags(
        algorithm=algorithm,
        epsilon=epsilon,
        deflate_every=deflate_every,
        switch=switch,
        start=start,
        seed=seed,
        max_iterations=max_iterations,
        timeout=timeout,
        threads=threads,
    )
    options |= switches(
        exact=exact,
        certificate=certificate,
        values=every_state,
        gauss_seidel=gauss_seidel,
        topological=topological,
        relative=relative,
        trace=trace,
    )
    fields, cause, is_late = _native.solve(expect(game, Game)._with_property(), options)
    fields["certificate"] = fields["certificate"] and Certificate._of(fields["certificate"])
    solution = Solution(**fields)
    if not solution.converged:
        error = (Timeout if is_late else NotAchieved)(f"not converged: {cause}")
        error.solution = solution
        raise error
    return solution


def verify(
    game: Game,
    certificate: Certificate | PathLike,
    *,
    strategies: bool = False,
    timeout: float | None = None,
    threads: int | None = None,
) -> Verdict:
    """Checks a certificate, or its file, in exact arithmetic.

    With `strategies`, it is valid only if both players' actions secure their bounds.
    """
    if certificate is None:
        raise TypeError("the certificate is None; solve(game, certificate=True) makes one")
    if not isinstance(certificate, Certificate):
        certificate = read_certificate(certificate)
    options = flags(timeout=timeout, threads=threads) | switches(strategies=strategies)
    return Verdict(
        **_native.verify(expect(game, Game)._with_property(), certificate._handle, options)
    )


def classify(
    game: Game, *, timeout: float | None = None, threads: int | None = None
) -> dict[str, Any]:
    """The row of `ssggen classify --json`, and the game's `value` and `expected_steps`."""
    row = _native.classify(
        expect(game, Game)._with_property(), flags(timeout=timeout, threads=threads)
    )
    return {"name": game.name} | row | ({"constants": game.constants} if game.constants else {})
