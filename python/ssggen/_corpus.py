"""Folders of games with proved answers."""

from __future__ import annotations

import csv
import os
import shutil
import tempfile
import weakref
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from . import _native
from ._call import Call, Input, each
from ._errors import UsageError
from ._flags import PathLike, counted, encoded, words_of
from ._game import Game
from ._keywords import keeps_own_texts
from ._reading import read_all
from ._rows import Row, Rows, settled

_TEXTS = ("name", "model", "property", "constants", "preset", "exact", "hardness", "certificate")


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Corpus(Rows):
    """A corpus's folder, with the rows of its manifest. It serves wherever a path does."""

    path: Path
    is_complete: bool
    """False while other shards have games to make. There are no rows until then."""

    def games(self) -> Iterator[Game]:
        """In the order of the rows."""
        yield from read_all(self)

    def __fspath__(self) -> str:
        return str(self.path)

    def __repr__(self) -> str:
        size = counted(len(self), "game") if self.is_complete else "unfinished"
        return f"<Corpus in {self.path}: {size}>"


@keeps_own_texts
def corpus_yaml(name: str) -> str:
    """The file of a built-in corpus, as a start for one of your own."""
    return _native.corpus_yaml(encoded(name))


@keeps_own_texts
def corpus(
    name: PathLike,
    output: PathLike | None = None,
    *,
    seed: int | None = None,
    format: str | Iterable[str] | None = None,
    model_type: Literal["smg", "mdp", "dtmc"] | None = None,
    dialect: str | None = None,
    shard: str | None = None,
    merge: bool = False,
    from_: PathLike | Iterable[PathLike] | None = None,
    beside: Input | Iterable[Input] | None = None,
    timeout: float | None = None,
    threads: int | None = None,
    **reading: object,
) -> Corpus:
    """Makes or completes a folder of games with proved answers, as `ssggen corpus` does.

    `name` is that of a built-in corpus, or a YAML file. Without `output`, the folder is temporary,
    and is deleted with the result.
    """
    call = Call(
        seed=seed,
        format=None if format is None else ",".join(words_of(format)),
        model_type=model_type,
        dialect=dialect,
        shard=shard,
        timeout=timeout,
        threads=threads,
    )
    call.switch_on(merge=merge)
    call.add_each(from_=from_, beside=[call.text_for(one) for one in each(beside)])
    call.add_reading(reading)
    call.add_input(os.fspath(name))
    if output is not None:
        return _corpus_in(output, call)
    if shard is not None:
        raise UsageError("shard= makes only a part, so it needs the folder output=")
    parent = tempfile.mkdtemp(prefix="ssggen-")
    try:
        # A set is named after its folder.
        made = _corpus_in(Path(parent) / Path(os.fsdecode(name)).stem, call)
    except BaseException:
        _remove(parent, os.getpid())
        raise
    weakref.finalize(made, _remove, parent, os.getpid())
    return made


def _corpus_in(folder: PathLike, call: Call) -> Corpus:
    call.add(output=folder)
    fields = settled(_native.corpus(call.native))
    path = Path(os.fsdecode(folder)).absolute()
    if fields["is_complete"]:
        with open(path / "manifest.csv", newline="", encoding="utf-8") as manifest:
            fields["rows"] = [_typed(row) for row in csv.DictReader(manifest)]
        fields["html"] = (path / "report.html").read_text(encoding="utf-8")
    return Corpus(**fields, path=path)


def _typed(row: dict[str, str]) -> Row:
    def cell(name: str, text: str) -> object:
        if not text or name in _TEXTS:
            return text or None
        return int(text) if text.isdigit() else float(text)

    return {name: cell(name, text) for name, text in row.items()}


def _remove(folder: str, owner: int) -> None:
    """A forked process must not delete its parent's folder."""
    if os.getpid() == owner:
        shutil.rmtree(folder, ignore_errors=True)
