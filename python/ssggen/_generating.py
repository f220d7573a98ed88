"""Random and handcrafted games."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, overload

from . import _native
from ._certificates import Certificate
from ._flags import Number, PathLike, flags, path_of, text_of
from ._game import Game
from ._reading import read_one


def presets() -> dict[str, str]:
    """Each built-in preset, with a line about it."""
    return _native.presets()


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
    `like` copies the features of a game or of a model file.
    """
    if like is not None and not isinstance(like, Game):
        like = read_one(like, {}, flags(timeout=timeout, threads=threads))
    settings = {name: _spelt(name, value) for name, value in parameters.items()}
    made = _native.generate(
        None if preset is None else path_of(preset),
        flags(count=count, features=features, **settings),
        None if like is None else like._handle,
        flags(timeout=timeout, threads=threads),
    )
    games = [_game_of(fields) for fields in made]
    return games[0] if count is None else games


def _spelt(name: str, value: object) -> object:
    if isinstance(value, range) and value and value.step == 1:
        value = (value[0], value[-1])
    if isinstance(value, (tuple, list)):
        return (" & " if name == "require" else "..").join(text_of(part) for part in value)
    return value


def _game_of(fields: dict[str, Any]) -> Game:
    return Game._of(
        fields["game"],
        name=fields["name"],
        seed=fields["seed"],
        command=fields["command"],
        known_value=fields["value"],
        certificate=fields["certificate"] and Certificate._of(fields["certificate"]),
        _comments=tuple(fields["comments"]),
        _format=fields["format"] or None,
    )
