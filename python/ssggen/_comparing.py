"""Timing solvers against each other."""

from __future__ import annotations

import os
import sys
import tempfile
from collections.abc import Iterable, Mapping
from dataclasses import KW_ONLY, dataclass, field
from pathlib import Path
from typing import Literal, TypeAlias

from . import _native
from ._call import Call, Inputs, each, is_path
from ._flags import PathLike, encoded, path_of, run_limit
from ._keywords import keeps_own_texts
from ._rows import Rows, settled
from ._testing import AnySolver

# A run of an algorithm needs a process, for its limits and its peak memory. It loads only the
# native module, since NumPy would take many times as long as a small game.
_SOLVE = (
    "import posix, sys; sys.path.insert(0, sys.argv[1]); import _native; "
    "posix._exit(_native.solve_as_process("
    "[word.encode(sys.getfilesystemencoding(), 'surrogateescape') for word in sys.argv[2:]]))"
)


@dataclass(frozen=True)
class Solver:
    """A solver of a comparison, with options that are for it alone."""

    solver: AnySolver
    _: KW_ONLY
    name: str | None = None
    solver_args: str | None = None
    format: str | None = None
    model_type: Literal["smg", "mdp", "dtmc"] | None = None
    dialect: str | None = None


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Comparison(Rows):
    """What `compare` finds: a row for each solver and game."""

    _json: bytes = field(repr=False)
    _csv: bytes = field(repr=False)

    @keeps_own_texts
    def write(self, path: PathLike) -> None:
        """Saves the rows for `from_` and `baseline`: as CSV if the name says so, else as JSON."""
        is_csv = ".csv" in Path(os.fsdecode(path).lower()).suffixes
        _native.write_report(path_of(path), self._csv if is_csv else self._json)


Solvers: TypeAlias = (
    "AnySolver | Solver | Iterable[AnySolver | Solver] | Mapping[str, AnySolver | Solver]"
)
Results: TypeAlias = "Comparison | PathLike | Iterable[Comparison | PathLike]"


@keeps_own_texts
def compare(
    inputs: Inputs | None = None,
    solver: Solvers | None = None,
    *,
    algorithms: str | Iterable[str] | None = None,
    solver_args: str | None = None,
    format: str | None = None,
    model_type: Literal["smg", "mdp", "dtmc"] | None = None,
    dialect: str | None = None,
    result: str | None = None,
    tolerance: float | None = None,
    relative: bool = False,
    memory: int | str | None = None,
    repeat: int | None = None,
    shard: str | None = None,
    skip_trivial: bool = False,
    journal: PathLike | None = None,
    artifact: PathLike | None = None,
    html: PathLike | None = None,
    latex: PathLike | None = None,
    plots: PathLike | None = None,
    metric: str | Iterable[str] | None = None,
    feature: str | Iterable[str] | None = None,
    from_: Results | None = None,
    baseline: Results | None = None,
    timeout: float | None = None,
    threads: int | None = None,
    **reading: object,
) -> Comparison:
    """Times solvers on games, as `ssggen compare` does. With `from_`, it reports on saved runs.

    `solver` is any solver of `test`, a list of them, or a dictionary that names them. A `Solver`
    has options of its own, and the keywords here hold for all.
    """
    call = Call(
        solver_args=solver_args,
        format=format,
        model_type=model_type,
        dialect=dialect,
        result=result,
        tolerance=tolerance,
        memory=memory,
        repeat=repeat,
        shard=shard,
        journal=journal,
        artifact=artifact,
        html=html,
        latex=latex,
        plots=plots,
        timeout=run_limit(timeout),
        threads=threads,
    )
    call.switch_on(relative=relative, skip_trivial=skip_trivial)
    call.add_each(algorithms=algorithms, metric=metric, feature=feature)
    call.add_reading(reading)
    named = solver.items() if isinstance(solver, Mapping) else ((None, one) for one in each(solver))
    for name, one in named:
        options = dict(vars(one)) if isinstance(one, Solver) else {"solver": one}
        call.add_solver(options.pop("solver"))
        call.add(**options | ({} if name is None else {"name": name}))
    if from_ is None:
        call.add_inputs(inputs)
    elif inputs is not None:
        raise TypeError("from_= runs nothing, so it takes no games")
    module = path_of(_native.__file__)
    solving = [
        encoded(sys.executable),
        b"-I",
        b"-S",
        b"-c",
        encoded(_SOLVE),
        os.path.dirname(module),
    ]
    with tempfile.TemporaryDirectory(prefix="ssggen-") as folder:
        call.add_each(
            from_=_files_of(from_, Path(folder)), baseline=_files_of(baseline, Path(folder))
        )
        return Comparison(**settled(_native.compare(call.native, solving, module)))


def _files_of(results: object, folder: Path) -> list[object]:
    """Writes each `Comparison` among them to the folder."""
    if isinstance(results, Comparison):
        path = folder / f"comparison-{len(os.listdir(folder)) + 1}.jsonl"
        results.write(path)
        return [path]
    if results is None or is_path(results):
        return [results]
    if not isinstance(results, Iterable) or isinstance(results, Mapping):
        raise TypeError(f"expected a Comparison or its file, not {type(results).__name__}")
    return [file for one in results for file in _files_of(one, folder)]
