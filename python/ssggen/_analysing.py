"""The features of games, their hardness, and a look inside one."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, overload

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._call import Call, Input, Inputs
from ._flags import PathLike, expect, flags
from ._game import Game
from ._keywords import keeps_own_texts
from ._rows import Row, Rows, settled


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Inspection(Rows):
    """What `inspect` finds. Its rows are those of `ssggen inspect --json`."""

    mecs: list[dict[str, Any]]
    """The maximal end components among the maybe states, from the largest on."""
    sccs: list[dict[str, Any]]
    slowest: list[dict[str, Any]]
    mec_of_state: NDArray[np.int32]
    """The number of each state's MEC, or -1."""
    scc_of_state: NDArray[np.int32]
    values: NDArray[np.float64]
    """As in a `Solution`, like the next two. All three are empty without a property."""
    actions: NDArray[np.uint32]
    trace: NDArray[np.float64]

    def __repr__(self) -> str:
        mecs, sccs = (int(numbers.max()) + 1 for numbers in (self.mec_of_state, self.scc_of_state))
        return f"Inspection(states={len(self.scc_of_state)}, mecs={mecs}, sccs={sccs})"


@overload
def analyze(  # type: ignore[misc]
    game: Game,
    *,
    hardness: bool = False,
    html: PathLike | None = None,
    plots: PathLike | None = None,
    timeout: float | None = None,
    threads: int | None = None,
) -> Row: ...


@overload
def analyze(
    game: Inputs,
    *,
    hardness: bool = False,
    html: PathLike | None = None,
    plots: PathLike | None = None,
    by_folder: bool = False,
    sample: int | None = None,
    seed: int | None = None,
    timeout: float | None = None,
    threads: int | None = None,
    **reading: object,
) -> Rows: ...


@keeps_own_texts
def analyze(
    game: Inputs,
    *,
    hardness: bool = False,
    html: PathLike | None = None,
    plots: PathLike | None = None,
    by_folder: bool = False,
    sample: int | None = None,
    seed: int | None = None,
    timeout: float | None = None,
    threads: int | None = None,
    **reading: object,
) -> Row | Rows:
    """For one `Game`, the row of `ssggen analyze --json`. For any other input, all the rows.

    Those show in a notebook as the report of `html=`. A dictionary such as
    `{"mine": games, "theirs": "folder"}` names the sets that the report compares.
    """
    call = Call(html=html, plots=plots, sample=sample, seed=seed, timeout=timeout, threads=threads)
    call.switch_on(hardness=hardness, by_folder=by_folder, json=True)
    call.add_reading(reading)
    call.add_inputs(game)
    rows = Rows(**settled(_native.analyze(call.native, not isinstance(game, Game))))
    if not isinstance(game, Game):
        return rows
    return rows[0] | ({"group": game._group} if game._group else {})


def classify(
    game: Game, *, timeout: float | None = None, threads: int | None = None
) -> dict[str, Any]:
    """The row of `ssggen classify --json`, and the game's `value` and `expected_steps`."""
    row = _native.classify(
        expect(game, Game)._with_property(), flags(timeout=timeout, threads=threads)
    )
    return {"name": game.name} | row | ({"constants": game.constants} if game.constants else {})


@keeps_own_texts
def inspect(
    game: Input,
    *,
    mecs: bool = False,
    sccs: bool = False,
    top: int | None = None,
    slowest: int | None = None,
    trace: bool | PathLike = False,
    html: PathLike | None = None,
    algorithm: str | None = None,
    epsilon: float | None = None,
    max_iterations: int | None = None,
    gauss_seidel: bool = False,
    deflate_every: int | None = None,
    topological: bool = False,
    relative: bool = False,
    timeout: float | None = None,
    threads: int | None = None,
    **reading: object,
) -> Inspection:
    """Looks inside a game or a model's file, as `ssggen inspect` does.

    `mecs`, `sccs` and `slowest` choose the result's `rows`, as the flags do; its attributes of
    those names are always there. `top` limits the rows of each kind of component, but not the
    arrays. The page plots the bounds only with `trace` or `html`.
    """
    call = Call(
        top=top,
        slowest=slowest,
        html=html,
        algorithm=algorithm,
        epsilon=epsilon,
        max_iterations=max_iterations,
        deflate_every=deflate_every,
        timeout=timeout,
        threads=threads,
    )
    call.switch_on(mecs=mecs, sccs=sccs)
    call.switch_on(gauss_seidel=gauss_seidel, topological=topological, relative=relative)
    call.add_reading(reading)
    call.add_input(game)
    fields = settled(_native.inspect(call.native, bool(call.add_files(trace=trace))))
    for name in ("mec_of_state", "scc_of_state"):
        fields[name] = fields[name].view(np.int32)
    return Inspection(**fields)
