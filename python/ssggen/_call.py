"""The arguments of a command, among which games and functions may stand."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import TypeAlias

import numpy as np

from . import _native
from ._errors import UsageError
from ._flags import PathLike, encoded, flags, path_of, text_of
from ._game import Game
from ._keywords import SWITCHES, keyword_of
from ._replies import ask

Input: TypeAlias = "Game | PathLike"
Inputs: TypeAlias = "Input | Iterable[Input] | Mapping[str, Input | Iterable[Input]]"

READING = (
    "property",
    "props",
    "const",
    "ignore_unknown_constants",
    "exact_guards",
    "labels",
    "input_format",
    "max_states",
    "max_transitions",
    "max_bytes",
)


def is_path(value: object) -> bool:
    return isinstance(value, (str, bytes, os.PathLike))


def each(value: object) -> Iterator[object]:
    """The entries of a list, however nested; or the value itself, unless it is None."""
    if isinstance(value, Iterable) and not is_path(value) and not isinstance(value, Mapping):
        for entry in value:
            yield from each(entry)
    elif value is not None:
        yield value


class Call:
    """Options keep their order. One whose value is None is left out."""

    def __init__(self, **options: object) -> None:
        self.native = _native.Call()
        self._functions: list[object] = []
        self._games: set[bytes] = set()
        self._titles: set[tuple[str, ...]] = set()
        self.add(**options)

    @property
    def has_games(self) -> bool:
        return bool(self._games)

    def add(self, **options: object) -> None:
        for flag, text in flags(**options).items():
            self.native.add_option(flag, text)

    def add_each(self, **options: object) -> None:
        """For options that may be repeated, and so take a list."""
        for name, values in options.items():
            for value in each(values):
                self.add(**{name: value})

    def switch_on(self, **switches: object) -> None:
        self.add(**{name: "" for name, is_on in switches.items() if is_on})

    def add_files(self, **options: object) -> list[str]:
        """For options that are a path or a Boolean. Returns the names of those that are True."""
        for name, value in options.items():
            if is_path(value):
                self.add(**{name: value})
            elif not isinstance(value, (int, np.bool_, type(None))):
                raise TypeError(f"{name}= is True or a path, not {type(value).__name__}")
        return [name for name, value in options.items() if not is_path(value) and value]

    def add_reading(self, reading: Mapping[str, object]) -> None:
        """The keywords of `read_all` that say how models are read."""
        switches = {keyword_of(flag) for flag in SWITCHES}
        for name, value in reading.items():
            if name not in READING:
                raise TypeError(f"unexpected keyword argument {name!r}")
            if name in switches:
                self.switch_on(**{name: value})
            elif name == "property":
                self.add_each(property=value)
            else:
                self.add(**{name: value})

    def add_input(self, given: object, set_name: str = "") -> None:
        self.native.add_operand(self.text_for(given, set_name), encoded(set_name))

    def add_inputs(self, inputs: object) -> None:
        """A dictionary names a set for each of its entries."""
        sets = inputs if isinstance(inputs, Mapping) else {"": inputs}
        for name, members in sets.items():
            listed = list(each(members))
            if not listed:
                raise UsageError(f"the set {name!r} is empty" if name else "there is no input")
            for member in listed:
                self.add_input(member, str(name))

    def text_for(self, given: object, set_name: str = "") -> bytes:
        """A path as it is; for a game, a text that stands for it in this call."""
        if isinstance(given, (str, bytes, os.PathLike)):
            return path_of(given)
        if not isinstance(given, Game):
            raise TypeError(f"expected a path or ssggen.Game, not {type(given).__name__}")
        # Games that would have the same row get numbers.
        name, number = given.name, 1
        while (set_name, name, given.constants, given.property) in self._titles:
            number += 1
            name = f"{given.name}-{number}"
        self._titles.add((set_name, name, given.constants, given.property))
        text = encoded(f"<{name[:50].replace('/', '-')}>")
        if text in self._games:
            text = text[:-1] + b" %d>" % len(self._games)
        self._games.add(text)
        sources = [encoded(file) for file in given._sources or ()]
        self.native.add_game(
            text, given._handle, encoded(name), encoded(given.constants), given._comments, sources
        )
        return text

    def add_solver(self, solver: object) -> None:
        """A function, one of ssggen's algorithms, a built-in name, a YAML file or a command."""
        if callable(solver):
            self.add(solver=self._text_for_function(solver))
        elif is_algorithm(solver):
            self.add(algorithm=solver)
        elif is_path(solver):
            self.add(solver=solver)
        else:
            raise TypeError(f"expected a function or a command, not {type(solver).__name__}")

    def _text_for_function(self, function: Callable[[Game], object]) -> bytes:
        def reply(game: _native.Game, name: str) -> object:
            return ask(function, Game._of(game, name=name or Game.name))

        self._functions.append(reply)
        named = getattr(function, "func", function)
        name = text_of(getattr(named, "__name__", "solver"))
        text = encoded(f"<function {len(self._functions)}: {name}>")
        self.native.add_function(text, reply, encoded(name))
        return text


def is_algorithm(solver: object) -> bool:
    """True for a text such as `bvi+topological`, even if a program has that name, as `vi` does."""
    return isinstance(solver, str) and solver.split("+")[0] in _native.algorithms()
