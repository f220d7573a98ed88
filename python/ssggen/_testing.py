"""Trying a solver on a set of games, or on games that are made to break it."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal, TypeAlias

from . import _native
from ._call import Call, Inputs
from ._errors import UsageError
from ._flags import PathLike, counted, run_limit, words_of
from ._game import Game
from ._keywords import keeps_own_texts
from ._rows import Row, Rows, settled

AnySolver: TypeAlias = "Callable[[Game], object] | PathLike"

# Few functions know `is_complemented`, or get through 150,000 states in seconds.
_ONLY_IF_ASKED: tuple[str, ...] = ("safety", "huge")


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
    """The run that was shrunk. `first=run, runs=1` repeats it. From `test`, it is 0."""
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


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Outcomes(Rows):
    """What `test` finds: a row for each game. It is true exactly if it is `ok`."""

    ok: bool
    """True if `ssggen test` would exit with 0: every verdict is ok, and no game had an error."""
    shrunk: list[Failure]
    """The wrong answers and crashes that were shrunk, the smallest first."""

    @property
    def failures(self) -> list[Row]:
        """The rows whose verdict is not ok."""
        return [row for row in self.rows if row["verdict"] != "ok"]

    def __bool__(self) -> bool:
        return self.ok


def shapes() -> dict[str, str]:
    """The structures that the fuzzer builds its games from, each with a line about it."""
    return _native.shapes()


def disguises() -> dict[str, str]:
    """The ways in which the fuzzer varies a game's file or property, each with a line about it."""
    return _native.disguises()


@keeps_own_texts
def test(
    inputs: Inputs,
    solver: AnySolver | None = None,
    *,
    algorithm: str | None = None,
    solver_args: str | None = None,
    result: str | None = None,
    tolerance: float | None = None,
    relative: bool = False,
    memory: int | str | None = None,
    judge: Literal["result", "values", "strategy"] | None = None,
    format: str | None = None,
    model_type: Literal["smg", "mdp", "dtmc"] | None = None,
    dialect: str | None = None,
    output: PathLike | None = None,
    shrink: int | None = None,
    shrink_seconds: float | None = None,
    junit: PathLike | None = None,
    html: PathLike | None = None,
    shard: str | None = None,
    timeout: float | None = None,
    threads: int | None = None,
    **reading: object,
) -> Outcomes:
    """Tries a solver on a corpus or on other games, as `ssggen test` does.

    The solver is a function as for `fuzz`, an algorithm, a built-in name, a YAML file or a command.
    Bug reports are kept only with `output`; the result has their games in any case.
    """
    call = Call(
        algorithm=algorithm,
        solver_args=solver_args,
        result=result,
        tolerance=tolerance,
        memory=memory,
        judge=judge,
        format=format,
        model_type=model_type,
        dialect=dialect,
        output=output,
        shrink=shrink,
        shrink_seconds=shrink_seconds,
        junit=junit,
        html=html,
        shard=shard,
        timeout=run_limit(timeout),
        threads=threads,
    )
    call.switch_on(relative=relative)
    _add_solver(call, solver, algorithm)
    call.add_reading(reading)
    call.add_inputs(inputs)
    fields = settled(_native.test(call.native))
    shrunk = map(_failure_of, fields.pop("shrunk"))
    return Outcomes(**fields, shrunk=sorted(shrunk, key=lambda one: one.game.state_count))


# So that pytest does not take it for a test of the module that imports it.
vars(test)["__test__"] = False


@keeps_own_texts
def fuzz(
    solver: AnySolver | None = None,
    *,
    runs: int | None = None,
    seed: int = 0,
    seconds: float | None = None,
    first: int = 1,
    fail_fast: bool = False,
    with_: str | Iterable[str] = (),
    without: str | Iterable[str] = (),
    model_type: Literal["smg", "mdp", "dtmc"] | None = None,
    tolerance: float = 1e-6,
    relative: bool = False,
    judge: Literal["result", "values", "strategy"] = "strategy",
    timeout: float | None = 10,
    shrink: int | None = None,
    shrink_seconds: float | None = None,
    output: PathLike | None = None,
    algorithm: str | None = None,
    solver_args: str | None = None,
    result: str | None = None,
    memory: int | str | None = None,
    format: str | None = None,
    dialect: str | None = None,
    threads: int | None = None,
) -> list[Failure]:
    """Tries `solver(game)` as `ssggen fuzz` tries a program. Returns the failures, smallest first.

    The function returns the value, a value for each state, a pair `(values, actions)`, a
    `Solution`, or a dict with some of "values", "actions", "lower" and "upper", each by state.
    An exception is a crash. After `timeout` seconds on one game it is interrupted. Without `runs`
    and `seconds`, there are 400 runs. The disguise `safety` and the huge shapes come only if
    `with_` names them, and so does `dual-question` for discounted MDPs. Files are kept only with
    `output`. Any other solver of `test` can be fuzzed too, and gets the games of `ssggen fuzz`.
    """
    wanted = words_of(with_)
    rare = _ONLY_IF_ASKED if callable(solver) else ()
    if rare and "discount" in wanted and model_type == "mdp":
        # The libraries for such MDPs maximise.
        rare += ("dual-question",)
    call = Call(
        runs=runs,
        seed=seed,
        seconds=seconds,
        first=first,
        model_type=model_type,
        tolerance=tolerance,
        judge=judge,
        timeout=run_limit(math.inf if timeout is None else timeout),
        shrink=shrink,
        shrink_seconds=shrink_seconds,
        output=output,
        algorithm=algorithm,
        solver_args=solver_args,
        result=result,
        memory=memory,
        format=format,
        dialect=dialect,
        threads=threads,
    )
    call.add_each(
        with_=wanted, without=words_of(without) + [one for one in rare if one not in wanted]
    )
    call.switch_on(fail_fast=fail_fast, relative=relative)
    _add_solver(call, solver, algorithm)
    return [_failure_of(fields) for fields in _native.fuzz(call.native)]


def _add_solver(call: Call, solver: AnySolver | None, algorithm: str | None) -> None:
    if algorithm is None:
        call.add_solver(solver)
    elif solver is not None:
        raise UsageError("solver= and algorithm= contradict each other; give one of them")


def _text(value: float) -> str:
    """Ten digits, or all of them where those would show a false 1."""
    short = f"{value:.10g}"
    return repr(value) if short == "1" and value != 1 else short


def _failure_of(fields: dict[str, Any]) -> Failure:
    fields["game"] = Game._of(fields["game"], name=fields["name"])
    fields["report"] = fields["report"] and Path(fields["report"])
    return Failure(**fields)
