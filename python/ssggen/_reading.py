"""Games from files, folders and lists."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from . import _native
from ._errors import InputError, UsageError, warn
from ._flags import Flags, PathLike, encoded, flags, path_of, switches, text_of
from ._game import Game
from ._keywords import keeps_own_texts, own_texts
from ._solution import Timeout


@keeps_own_texts
def read(
    path: PathLike,
    property: str | int | None = None,
    *,
    props: PathLike | None = None,
    const: Mapping[str, object] | str | None = None,
    labels: PathLike | None = None,
    format: str | None = None,
    max_states: int | str | None = None,
    max_transitions: int | str | None = None,
    max_bytes: int | str | None = None,
    exact_guards: bool = False,
    ignore_unknown_constants: bool = False,
    timeout: float | None = None,
    threads: int | None = None,
) -> Game:
    """Reads a model, and makes it the game that its property asks about.

    `property` is a text, or a number (from 1) or name in the property file. `const` is such as
    `{"N": 10}`. The options are those of the command line, and `format` is `--input-format`.
    """
    options = flags(
        property=property,
        props=props,
        const=const,
        labels=labels,
        input_format=format,
        max_states=max_states,
        max_transitions=max_transitions,
        max_bytes=max_bytes,
    )
    options |= switches(
        exact_guards=exact_guards, ignore_unknown_constants=ignore_unknown_constants
    )
    return read_one(path, options, flags(timeout=timeout, threads=threads, needs_property=True))


@keeps_own_texts
def read_all(
    *paths: PathLike,
    property: str | int | Sequence[str | int] | None = None,
    props: PathLike | None = None,
    const: Mapping[str, object] | str | None = None,
    labels: PathLike | None = None,
    format: str | None = None,
    max_states: int | str | None = None,
    max_transitions: int | str | None = None,
    max_bytes: int | str | None = None,
    exact_guards: bool = False,
    ignore_unknown_constants: bool = False,
    by_folder: bool = False,
    sample: int | None = None,
    seed: int | None = None,
    timeout: float | None = None,
    threads: int | None = None,
) -> Iterator[Game]:
    """Yields the games that `ssggen analyze` finds in models, folders and CSV lists, one by one.

    `property` may be "all" or a list, and a constant may be a `range`. A folder's model that cannot
    be read, or not within `timeout`, is left out with a warning. One without a property is kept,
    and can only be analysed. With `by_folder`, `sample` is of each subfolder, and the rows of
    `analyze` name that as their `group`.
    """
    asked = list(property) if isinstance(property, (list, tuple)) else [property]
    options = flags(
        property=asked[0] if asked else None,
        props=props,
        const=const,
        labels=labels,
        input_format=format,
        max_states=max_states,
        max_transitions=max_transitions,
        max_bytes=max_bytes,
    )
    options |= switches(
        exact_guards=exact_guards, ignore_unknown_constants=ignore_unknown_constants
    )
    options |= flags(sample=sample, seed=seed) | switches(by_folder=by_folder)
    further = [encoded(text_of(other)) for other in asked[1:]]
    models = _native.list_models([path_of(path) for path in paths], further, options)
    return _games_in(models, flags(timeout=timeout, threads=threads))


def files_of(path: PathLike, reading: Mapping[str, object]) -> tuple[str, ...]:
    """The files that reading this model opens. `reading` has keywords such as `props`."""
    options = flags(**{name: reading.get(name) for name in ("props", "labels", "input_format")})
    return tuple(_native.Model(path_of(path), options).files())


def read_one(path: PathLike, options: Flags, limits: Flags) -> Game:
    games = _games_of(_native.Model(path_of(path), options), limits)
    if len(games) > 1:
        raise UsageError(f"'all' stands for {len(games)} properties; read_all takes several")
    return games[0]


def _games_in(models: list[_native.Model], limits: Flags) -> Iterator[Game]:
    for model in models:
        try:
            games = _games_of(model, limits)
        except (InputError, Timeout) as error:
            if not model.is_from_a_folder():
                raise
            with own_texts(model.title(), str(error)):
                warn(f"{model.title()} is left out: {error}")
        else:
            yield from games


def _games_of(model: _native.Model, limits: Flags) -> list[Game]:
    with own_texts(model.title()):
        games = model.read(limits)
    origin = {"_sources": tuple(model.files()), "_group": model.group()}
    return [
        Game._of(game, name=model.name(), constants=model.constants(), **origin) for game in games
    ]
