"""Checking a model's file, and making another game or file of it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from . import _native
from ._call import READING, Call, Input, Inputs
from ._errors import UsageError
from ._flags import PathLike
from ._game import Game
from ._keywords import SWITCHES, in_keywords, keeps_own_texts, keyword_of
from ._rows import Rows, settled


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Validation(Rows):
    """What `validate` finds: a row for each model, with its sizes and its `findings`.

    It is true if no model has a finding or was left out.
    """

    def __bool__(self) -> bool:
        return not self.left_out and not any(row["findings"] for row in self.rows)


@keeps_own_texts
def validate(
    inputs: Inputs, *, timeout: float | None = None, threads: int | None = None, **reading: object
) -> Validation:
    """Checks models for deadlocks, inexact sums and more, as `ssggen validate` does."""
    call = Call(timeout=timeout, threads=threads)
    call.add_reading(reading)
    call.add_inputs(inputs)
    if call.has_games:
        raise TypeError("validate takes files, since a Game has been put right already")
    fields = settled(_native.validate(call.native))
    for row in fields["rows"]:
        row["findings"] = [in_keywords(line) for line in row["findings"]]
    fields["summary"] = "\n".join(line for row in fields["rows"] for line in row["findings"])
    return Validation(**fields)


@keeps_own_texts
def convert(
    game: Input,
    output: PathLike,
    *,
    format: str | None = None,
    model_type: Literal["smg", "mdp", "dtmc"] | None = None,
    dialect: str | None = None,
    rationals: bool = False,
    compress: str | None = None,
    force: bool = False,
    names: bool = False,
    timeout: float | None = None,
    threads: int | None = None,
    **reading: object,
) -> list[Path]:
    """Writes a model in another format, as `ssggen convert` does. Returns the paths written."""
    call = Call(format=format, model_type=model_type, dialect=dialect, compress=compress)
    call.add(output=_named(output), timeout=timeout, threads=threads)
    call.switch_on(rationals=rationals, force=force, names=names)
    call.add_reading(reading)
    call.add_input(game)
    return [Path(file) for file in _native.rewrite(call.native)["files"]]


@keeps_own_texts
def transform(
    game: Input,
    *steps: Mapping[str, object],
    output: PathLike | None = None,
    format: str | None = None,
    model_type: Literal["smg", "mdp", "dtmc"] | None = None,
    dialect: str | None = None,
    rationals: bool = False,
    compress: str | None = None,
    force: bool = False,
    timeout: float | None = None,
    threads: int | None = None,
    **keywords: object,
) -> Game:
    """A new game, made of a game or a model's file by the steps of `ssggen transform`.

    The steps apply in the order of their keywords: `permute=SEED`, `condon=True`, `stopping=P`,
    `behind=GAME` (for a file with `behind_const` and `behind_property`), `fix="max"`,
    `around=STATE` with `radius=K`, and `unroll=K` or `unroll=True`. To repeat a step, give
    dictionaries of steps, which come first. The result's `remarks` say how the value has changed.
    """
    call = Call(format=format, model_type=model_type, dialect=dialect, compress=compress)
    call.switch_on(rationals=rationals, force=force)
    if output is not None:
        call.add(output=_named(output))
    elif format or model_type or dialect or compress or rationals or force:
        raise UsageError("the options of a file need output=; or give them to the result's write")
    call.add(timeout=timeout, threads=threads)
    call.add_reading({name: keywords.pop(name) for name in READING if name in keywords})
    call.add_input(game)
    if not sum(_add_steps(call, some) for some in (*steps, keywords)):
        raise UsageError("no step is given, such as condon=True")
    made = _native.rewrite(call.native)
    return Game._of(
        made["game"],
        name=game.name if isinstance(game, Game) else made["name"],
        remarks=tuple(map(in_keywords, made["remarks"])),
        _comments=tuple(made["comments"]),
        _sources=tuple(made["sources"]),
    )


def _named(output: PathLike) -> PathLike:
    if not output:
        raise UsageError("output= is empty")
    return output


def _add_steps(call: Call, steps: Mapping[str, object]) -> int:
    """Returns how many there are."""
    if not isinstance(steps, Mapping):
        raise TypeError(f"steps are keywords or a dictionary, not {type(steps).__name__}")
    flags = {keyword_of(flag): flag for flag in _native.steps()}
    given = {
        name: value for name, value in steps.items() if value is not None and value is not False
    }
    for name in steps.keys() - flags:
        raise TypeError(f"unexpected keyword argument {name!r}; the steps are {', '.join(flags)}")
    for name, value in given.items():
        if flags[name] in SWITCHES or (name == "unroll" and value is True):
            call.switch_on(**{name: value})
        else:
            call.add(**{name: call.text_for(value) if name == "behind" else value})
    return len(given.keys() - {"exact"})
