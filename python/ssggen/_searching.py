"""Evolving a game that is hard for a solver."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from . import _native
from ._call import Call, Input, is_algorithm
from ._errors import UsageError
from ._flags import Number, PathLike, run_limit
from ._game import Game
from ._keywords import keeps_own_texts
from ._reading import files_of
from ._rows import Rows, settled
from ._testing import AnySolver

_DEFAULT_STEPS = 2000


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Search(Rows):
    """What `search` finds. Its one row also has `start_score`, `steps` and the game's `value`."""

    game: Game
    score: float


@keeps_own_texts
def search(
    against: AnySolver | None = None,
    *,
    solver: AnySolver | None = None,
    score: str | None = None,
    solver_format: str | None = None,
    states: int | None = None,
    min_probability: Number | None = None,
    max_transitions: int | None = None,
    max_actions: int | None = None,
    from_: Input | None = None,
    seed: int | None = None,
    steps: int | None = None,
    seconds: float | None = None,
    output: PathLike | None = None,
    format: str | None = None,
    model_type: Literal["smg", "mdp", "dtmc"] | None = None,
    dialect: str | None = None,
    rationals: bool = False,
    compress: str | None = None,
    force: bool = False,
    timeout: float | None = None,
    threads: int | None = None,
    **reading: object,
) -> Search:
    """Evolves a game towards a high score, as `ssggen search` does.

    `against` is an algorithm, whose iterations are the score, or a ratio such as "bvi/ovi". It may
    also be a `solver`: a function that returns the score of a game, or a command that prints it.
    Without `steps` and `seconds`, there are 2,000 steps.
    """
    call = Call(
        score=score,
        solver_format=solver_format,
        states=states,
        min_probability=min_probability,
        max_transitions=max_transitions,
        max_actions=max_actions,
        seed=seed,
        steps=_DEFAULT_STEPS if steps is None and seconds is None else steps,
        seconds=seconds,
        output=output,
        format=format,
        model_type=model_type,
        dialect=dialect,
        compress=compress,
        timeout=run_limit(timeout),
        threads=threads,
    )
    call.switch_on(rationals=rationals, force=force)
    call.add_reading(reading)
    if from_ is not None:
        call.add(from_=call.text_for(from_))
    if against is not None and solver is not None:
        raise UsageError("against= and solver= contradict each other; give one of them")
    opponent = solver if against is None else against
    if isinstance(opponent, str) and is_algorithm(opponent.split("/")[0]):
        call.add(against=opponent)
    elif opponent is not None:
        call.add_solver(opponent)
    fields = settled(_native.search(call.native))
    game = Game._of(fields.pop("game"), name="found", _comments=tuple(fields.pop("comments")))
    if from_ is not None:
        game._sources = from_._sources if isinstance(from_, Game) else files_of(from_, reading)
    return Search(**fields, game=game, score=fields["rows"][0]["score"])
