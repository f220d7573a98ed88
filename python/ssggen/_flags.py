"""Arguments as a command line would spell them, so that the same code checks both."""

from __future__ import annotations

import math
import os
from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import TypeAlias, TypeVar

import numpy as np

from ._errors import UsageError

PathLike: TypeAlias = "str | bytes | os.PathLike[str] | os.PathLike[bytes]"
Number: TypeAlias = "int | float | Fraction | str"
Flags: TypeAlias = "dict[str, bytes]"

_Kind = TypeVar("_Kind")


def expect(value: object, kind: type[_Kind]) -> _Kind:
    if not isinstance(value, kind):
        raise TypeError(f"expected ssggen.{kind.__name__}, not {type(value).__name__}")
    return value


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def encoded(text: str | bytes) -> bytes:
    result = os.fsencode(text)
    if b"\0" in result:
        raise UsageError(f"{text!r} has a null character")
    return result


def path_of(path: PathLike) -> bytes:
    return encoded(os.fspath(path))


def words_of(words: str | Iterable[str]) -> list[str]:
    return words.replace(",", " ").split() if isinstance(words, str) else list(words)


def text_of(value: object) -> str:
    if isinstance(value, (bool, np.bool_)):
        return "true" if value else "false"
    if isinstance(value, (bytes, os.PathLike)):
        return os.fsdecode(value)
    if isinstance(value, Mapping):
        return ",".join(f"{key}={text_of(entry)}" for key, entry in value.items())
    if isinstance(value, float) and value.is_integer() and abs(value) < 2**64:
        return str(int(value))
    if isinstance(value, (list, tuple)) or (isinstance(value, np.ndarray) and value.ndim > 0):
        raise UsageError(f"give one value, not {value!r}; a constant may also be a range")
    if isinstance(value, range):
        if not value:
            raise UsageError(f"{value!r} is empty")
        return f"{value[0]}:{value.step}:{value[-1]}"
    return str(value)


def flags(**values: object) -> Flags:
    """None is left out, and so is a time limit that is infinite."""
    if values.get("timeout") == math.inf:
        del values["timeout"]
    return {
        name.rstrip("_").replace("_", "-"): encoded(text_of(value))
        for name, value in values.items()
        if value is not None
    }


def run_limit(timeout: float | None) -> float | None:
    """A solver's run has a time limit by default, so an infinite one must be spelt out."""
    return 10**9 if timeout == math.inf else timeout


def switches(**values: object) -> Flags:
    return flags(**{name: True for name, is_on in values.items() if is_on})
