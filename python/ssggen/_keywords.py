"""The libraries' messages name the program's flags. Here those become keywords."""

from __future__ import annotations

import functools
import os
import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import fields, is_dataclass
from typing import ParamSpec, TypeVar

_Parameters = ParamSpec("_Parameters")
_Result = TypeVar("_Result")

SWITCHES = frozenset(
    {"by-folder", "condon", "exact", "exact-guards", "fail-fast", "force", "gauss-seidel"}
    | {"ignore-unknown-constants", "merge", "names", "rationals", "relative", "skip-trivial"}
    | {"strategies", "topological"}
)

# The words that are a value, and no prose, when a message has them after the flag.
_WORD_VALUES = {
    "algorithm": r"auto\b",
    "behind-const": r"\w+=\.\.\.",
    "const": r"\w+=\.\.\.",
    "dialect": r"(?:prism|storm|quantecon|sparse)\b",
    "format": r"explicit\b|\w+(?= contradicts)",
    "hardness": r"\S+(?= failed)",
    "model-type": r"(?:smg|mdp|dtmc)\b",
    "result": r"'[^']*'",
    "switch": r"random\b",
    "with": r"ties\b",
    "without": r"[a-z][a-z,-]*",
}
_NUMBER = r"-?\d(?:[\w./%+-]*[\w%])?"
_VALUE = "|".join(f"(?<=--{flag} )(?:{words})" for flag, words in _WORD_VALUES.items())
_FLAG = re.compile(
    rf"(?<![^\s(])(?:--(?P<flag>[a-z][a-z-]*[a-z])|-o)(?![\w=-])(?: (?P<value>{_NUMBER}|{_VALUE}))?"
)
_FLAGS = re.compile(rf"{_FLAG.pattern}(?P<more> (?=--[a-z]))?")
_COMMAND = re.compile(r"'ssggen(?: (?P<command>[a-z]+))?(?P<rest>(?: [^']*)?)'")

# Quoted text, what a solver has printed, and another program's command.
_FOREIGN = re.compile(
    r"(?<![^\s(])(?<!--result )'(?!ssggen[ ']).*?'(?!\w)|^  \| .*| fails on '.*?': .*|Graphviz: .*",
    re.MULTILINE,
)
_PLACE = re.compile(r"^ *(.+?)(?::\d+)*(?: \(.*\))?: ", re.MULTILINE)

_PHRASES = {
    "; see --help": "",
    "'ssggen fuzz --list' names": "shapes() and disguises() name",
    "; write -o ": "; write ",
    "run its command again, with --json,": "give it to compare as journal=",
    "for several games, use 'ssggen corpus'": "for several games, use corpus()",
}

_own_texts: ContextVar[tuple[object, ...]] = ContextVar("own_texts", default=())


def keyword_of(flag: str) -> str:
    return flag.replace("-", "_") + ("_" if flag in ("with", "from") else "")


@contextmanager
def own_texts(*arguments: object) -> Iterator[None]:
    """Meanwhile, the texts and paths among these arguments stay as they are in messages."""
    token = _own_texts.set(_own_texts.get() + arguments)
    try:
        yield
    finally:
        _own_texts.reset(token)


def keeps_own_texts(function: Callable[_Parameters, _Result]) -> Callable[_Parameters, _Result]:
    """`own_texts` for all arguments of each call."""

    @functools.wraps(function)
    def call(*args: _Parameters.args, **kwargs: _Parameters.kwargs) -> _Result:
        with own_texts(args, kwargs):
            return function(*args, **kwargs)

    return call


def in_keywords(message: str) -> str:
    """`raise --max-states` becomes `raise max_states=`, and `add --force` `add force=True`."""
    for phrase, replacement in _PHRASES.items():
        message = message.replace(phrase, replacement)
    kept = [found.span() for found in _FOREIGN.finditer(message)]
    kept += [found.span(1) for found in _PLACE.finditer(message) if os.path.lexists(found[1])]
    for text in _texts_in(_own_texts.get()):
        if len(text) < 10_000 and _FLAG.search(text):
            # A message may shorten a text to 80 bytes.
            pattern = f"{re.escape(text)}|{re.escape(text[:80])}"
            kept += [found.span() for found in re.finditer(pattern, message)]

    def rewritten(found: re.Match[str]) -> str:
        if any(start <= found.start() < end for start, end in kept):
            return found[0]
        return _keyword(found) if found["rest"] is None else _call(found)

    return re.sub(f"{_COMMAND.pattern}|{_FLAGS.pattern}", rewritten, message)


def _keyword(found: re.Match[str]) -> str:
    flag, value = found["flag"] or "output", found["value"]
    if value is None:
        value = "True" if flag in SWITCHES else ""
    elif flag in ("const", "behind-const"):
        value = f'{{"{value.removesuffix("=...")}": ...}}'
    elif flag == "result":
        value = "r" + value
    elif not re.fullmatch(r"-?\d+(\.\d+)?(e-?\d+)?", value):
        value = f'"{value}"'
    return f"{keyword_of(flag)}={value}{', ' if found['more'] else ''}"


def _call(found: re.Match[str]) -> str:
    rest = found["rest"].strip()
    if rest.startswith("-"):
        rest = re.sub("=$", "=True", _FLAGS.sub(_keyword, rest))
    elif rest:
        rest = f'"{rest}"'
    return f"{found['command'] or 'generate'}({rest})"


def _texts_in(value: object, depth: int = 0) -> Iterator[str]:
    if isinstance(value, (str, bytes, os.PathLike)):
        yield os.fsdecode(value)
    elif depth > 6:
        return
    elif isinstance(value, Mapping):
        yield from _texts_in([*value, *value.values()], depth + 1)
    elif isinstance(value, (list, tuple)):
        for part in value:
            yield from _texts_in(part, depth + 1)
    elif is_dataclass(value) and not isinstance(value, type):
        yield from _texts_in([getattr(value, one.name, None) for one in fields(value)], depth + 1)
    elif isinstance(name := getattr(value, "name", None), str):
        yield name
