"""A look inside one game."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._flags import PathLike, encoded, expect, flags, switches
from ._game import Game


@dataclass(frozen=True, eq=False, repr=False)
class Inspection:
    """What `inspect` finds. Its rows are those of `ssggen inspect --json`."""

    mecs: list[dict[str, Any]]
    """The maximal end components among the unknown states, from the largest on."""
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


def inspect(
    game: Game,
    *,
    top: int | None = None,
    slowest: int | None = None,
    trace: bool = False,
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
) -> Inspection:
    """Looks inside a game as `ssggen inspect` does.

    `top` limits the rows of each kind of component, but not the arrays.
    """
    options = flags(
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
    options |= switches(
        trace=trace, gauss_seidel=gauss_seidel, topological=topological, relative=relative
    )
    fields = _native.inspect(expect(game, Game)._handle, encoded(game.name), options)
    for name in ("mec_of_state", "scc_of_state"):
        fields[name] = fields[name].view(np.int32)
    return Inspection(**fields)
