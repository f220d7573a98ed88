"""Trying a Python function on games that are made to break solvers."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

from . import _native
from ._flags import PathLike, counted, encoded, flags, switches, text_of, words_of
from ._game import Game
from ._replies import ask

# Few functions know `is_complemented`, or get through 150,000 states in seconds.
_ONLY_IF_ASKED: tuple[str, ...] = ("safety", "huge")
_A_LIFETIME = 10**9


@dataclass(frozen=True)
class Failure:
    """The failed runs of one fault, with the smallest game found for it."""

    verdict: str
    """wrong, wrong-state, wrong-strategy, unsound, crash, timeout or no-result."""
    detail: str
    game: Game
    """Shrunk. `detail`, `got`, the bounds and the traceback are for this game."""
    got: float | None
    lower: float
    """Proved bounds on the right answer."""
    upper: float
    traceback: str = field(repr=False)
    """For a crash; else empty."""
    name: str
    run: int = field(repr=False)
    """The run that was shrunk. `first=run, runs=1` repeats it."""
    runs: int
    """How many failed in this way."""
    cause: list[str]
    """The disguises that it needs; else the shapes and disguises that set those runs apart."""
    needs: list[str]
    """The disguises without which the shrunk game does not fail."""
    report: Path | None = field(repr=False)
    """With `output`: the folder of the game's files, values and proof."""

    def __str__(self) -> str:
        states = counted(self.game.state_count, "state")
        lines = [f"{self.verdict} on a game of {states}: {self.detail}"]
        if self.verdict == "wrong" and self.got is not None:
            lines.append(f"got {_text(self.got)}, and the value is {_text(self.upper)}")
        if self.cause:
            lines.append(f"likely from {' with '.join(self.cause)}")
        return "\n".join([*lines, *self.traceback.splitlines()])


def fuzz(
    solver: Callable[[Game], object],
    *,
    runs: int | None = None,
    seed: int = 0,
    seconds: float | None = None,
    first: int = 1,
    fail_fast: bool = False,
    with_: str | Iterable[str] = (),
    without: str | Iterable[str] = (),
    model_type: Literal["smg", "mdp", "dtmc"] = "smg",
    tolerance: float = 1e-6,
    relative: bool = False,
    judge: Literal["result", "values", "strategy"] = "strategy",
    timeout: float | None = 10,
    shrink: int | None = None,
    shrink_seconds: float | None = None,
    output: PathLike | None = None,
) -> list[Failure]:
    """Tries `solver(game)` as `ssggen fuzz` tries a program. Returns the failures, smallest first.

    The function returns the value, a value for each state, a pair `(values, actions)`, a
    `Solution`, or a dict with some of "values", "actions", "lower" and "upper", each by state.
    An exception is a crash. After `timeout` seconds on one game it is interrupted. Without `runs`
    and `seconds`, there are 400 runs. The disguise `safety` and the huge shapes come only if
    `with_` names them, and so does `dual-question` for discounted MDPs. Files are kept only with
    `output`.
    """
    if not callable(solver):
        raise TypeError(f"expected a function of a game, not {type(solver).__name__}")
    wanted = words_of(with_)
    rare = _ONLY_IF_ASKED
    if "discount" in wanted and model_type == "mdp":
        # The libraries for such MDPs maximise.
        rare += ("dual-question",)
    unwanted = words_of(without) + [name for name in rare if name not in wanted]
    options = flags(
        runs=runs,
        seed=seed,
        seconds=seconds,
        first=first,
        model_type=model_type,
        tolerance=tolerance,
        judge=judge,
        timeout=_A_LIFETIME if timeout in (None, math.inf) else timeout,
        shrink=shrink,
        shrink_seconds=shrink_seconds,
        output=output,
        without=",".join(unwanted),
        **{"with": ",".join(wanted)},
    )
    found = _native.fuzz(
        lambda game: ask(solver, Game._of(game)),
        encoded(text_of(getattr(solver, "__name__", "solver"))),
        options | switches(fail_fast=fail_fast, relative=relative),
    )
    return [_failure_of(fields) for fields in found]


def _text(value: float) -> str:
    """Ten digits, or all of them where those would show a false 1."""
    short = f"{value:.10g}"
    return repr(value) if short == "1" and value != 1 else short


def _failure_of(fields: dict[str, Any]) -> Failure:
    fields["game"] = Game._of(fields["game"], name=fields["name"])
    fields["report"] = fields["report"] and Path(fields["report"])
    return Failure(**fields)
