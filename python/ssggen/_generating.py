"""Random and handcrafted games."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any, overload

from . import _native
from ._call import READING, Call
from ._certificates import Certificate
from ._flags import Number, PathLike, encoded, flags, path_of, switches, text_of
from ._game import Game
from ._keywords import SWITCHES, keeps_own_texts, keyword_of
from ._reading import read_one


def presets() -> dict[str, str]:
    """Each built-in preset, with a line about it."""
    return _native.presets()


@keeps_own_texts
def preset_yaml(name: str) -> str:
    """The file of a built-in preset, as a start for one of your own."""
    return _native.preset_yaml(encoded(name))


def parameters() -> dict[str, str]:
    """Each keyword that `generate` takes for a parameter, with a line about it."""
    return {name.replace("-", "_"): line for name, line in _native.parameters().items()}


@overload
def generate(
    preset: PathLike | None = None,
    *,
    count: int,
    like: Game | PathLike | None = None,
    features: Mapping[str, Number] | str | None = None,
    timeout: float | None = None,
    threads: int | None = None,
    **parameters: object,
) -> list[Game]: ...


@overload
def generate(
    preset: PathLike | None = None,
    *,
    count: None = None,
    like: Game | PathLike | None = None,
    features: Mapping[str, Number] | str | None = None,
    timeout: float | None = None,
    threads: int | None = None,
    **parameters: object,
) -> Game: ...


@keeps_own_texts
def generate(
    preset: PathLike | None = None,
    *,
    count: int | None = None,
    like: Game | PathLike | None = None,
    features: Mapping[str, Number] | str | None = None,
    timeout: float | None = None,
    threads: int | None = None,
    **parameters: object,
) -> Game | list[Game]:
    """Makes the game that the command line makes; with `count`, a list of games.

    `preset` is a name or a YAML file. Each parameter is a keyword, as in `states=1000`, `seed=1` or
    `min_probability=0.01`. A range is a pair, as in `actions=(1, 3)`, and `require` may be a list.
    `like` copies the features of a game or of a model file, for which `read_all`'s keywords are
    taken too.
    """
    if like is not None and not isinstance(like, Game):
        reading = _take_reading(parameters)
        on = {keyword_of(flag): reading.pop(keyword_of(flag), False) for flag in SWITCHES}
        options = flags(**reading) | switches(**on)
        like = read_one(like, options, flags(timeout=timeout, threads=threads))
    settings = {name: _spelt(name, value) for name, value in parameters.items()}
    made = _native.generate(
        None if preset is None else path_of(preset),
        flags(count=count, features=features, **settings),
        None if like is None else like._handle,
        flags(timeout=timeout, threads=threads),
    )
    games = [_game_of(fields, None if like is None else like._sources) for fields in made]
    return games[0] if count is None else games


@keeps_own_texts
def generate_files(
    preset: PathLike | None = None,
    output: PathLike | None = None,
    *,
    like: Game | PathLike | None = None,
    certificate: PathLike | None = None,
    model_type: str | None = None,
    dialect: str | None = None,
    rationals: bool = False,
    compress: str | None = None,
    force: bool = False,
    timeout: float | None = None,
    threads: int | None = None,
    **settings: object,
) -> list[Path]:
    """Writes games as `ssggen generate` does, keeps none in memory, and returns the paths.

    With `block_size`, a game may be larger than the memory. `output` is a file or a folder, by
    default the current one. The other keywords are those of `generate`.
    """
    call = Call(preset=preset, output=output, certificate=certificate, compress=compress)
    call.add(model_type=model_type, dialect=dialect, timeout=timeout, threads=threads)
    call.switch_on(rationals=rationals, force=force)
    call.add_reading(_take_reading(settings))
    if like is not None:
        call.add(like=call.text_for(like))
    for name in settings.keys() - parameters():
        raise TypeError(f"unexpected keyword argument {name!r}; parameters() lists them")
    call.add(**{name: _spelt(name, value) for name, value in settings.items()})
    return [Path(file) for file in _native.generate_files(call.native)]


def _take_reading(keywords: dict[str, object]) -> dict[str, object]:
    """Removes those that say how a model is read. `max_transitions` is a parameter here."""
    names = (keywords.keys() & READING) - {"max_transitions"}
    return {name: keywords.pop(name) for name in names}


def _spelt(name: str, value: object) -> object:
    if isinstance(value, range) and value and value.step == 1:
        value = (value[0], value[-1])
    if isinstance(value, (tuple, list)):
        return (" & " if name == "require" else "..").join(text_of(part) for part in value)
    return value


def _game_of(fields: dict[str, Any], sources: tuple[str, ...] | None) -> Game:
    return Game._of(
        fields["game"],
        name=fields["name"],
        seed=fields["seed"],
        command=fields["command"],
        known_value=fields["value"],
        certificate=fields["certificate"] and Certificate._of(fields["certificate"]),
        _comments=tuple(fields["comments"]),
        _sources=sources,
        _format=fields["format"] or None,
    )
