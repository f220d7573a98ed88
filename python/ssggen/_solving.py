"""Values and proofs."""

from __future__ import annotations

from . import _native
from ._call import Call
from ._certificates import Certificate, read_certificate
from ._flags import PathLike, expect, flags, switches
from ._game import Game
from ._keywords import in_keywords, keeps_own_texts
from ._solution import NotAchieved, Solution, Timeout, Verdict


@keeps_own_texts
def solve(
    game: Game,
    algorithm: str = "auto",
    *,
    epsilon: float | None = None,
    exact: bool = False,
    certificate: bool | PathLike = False,
    every_state: bool = True,
    gauss_seidel: bool = False,
    deflate_every: int | None = None,
    topological: bool = False,
    relative: bool = False,
    switch: str | None = None,
    start: str | None = None,
    seed: int | None = None,
    max_iterations: int | None = None,
    trace: bool | PathLike = False,
    values: PathLike | None = None,
    html: PathLike | None = None,
    timeout: float | None = None,
    threads: int | None = None,
) -> Solution:
    """Solves as `ssggen solve --values` does. Without `every_state`, only the initial state counts.

    `certificate` and `trace` are True, or name a file to write, as `values` and `html` do.
    Raises `Timeout` or `NotAchieved` if it does not converge; their `solution` has the bounds.
    """
    call = Call(
        algorithm=algorithm,
        epsilon=epsilon,
        deflate_every=deflate_every,
        switch=switch,
        start=start,
        seed=seed,
        max_iterations=max_iterations,
        values=values,
        html=html,
        timeout=timeout,
        threads=threads,
    )
    call.switch_on(
        exact=exact, gauss_seidel=gauss_seidel, topological=topological, relative=relative
    )
    call.add_input(expect(game, Game))
    kept = call.add_files(certificate=certificate, trace=trace) + (
        ["values"] if every_state else []
    )
    fields, cause, is_late = _native.solve(call.native, kept)
    fields["certificate"] = fields["certificate"] and Certificate._of(fields["certificate"])
    solution = Solution(**fields)
    if not solution.converged:
        error = (Timeout if is_late else NotAchieved)(in_keywords(f"not converged: {cause}"))
        error.solution = solution
        raise error
    return solution


@keeps_own_texts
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
