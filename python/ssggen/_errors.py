"""What the package raises and warns of. The words are the command line's."""

from __future__ import annotations

import inspect
import warnings
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ._solving import Solution


class Error(Exception):
    """The base of ssggen's errors."""


class UsageError(Error, ValueError):
    """An argument is unknown, out of range, or contradicts another."""


class InputError(Error):
    """A file is unreadable or wrong. The message starts with its place."""


class OutputError(Error):
    """A file could not be written. Whatever had its name before is untouched."""


class NotAchieved(Error):
    """The work was in order, but did not get what was asked."""

    solution: Solution | None = None
    """From `solve`: the bounds so far, which are sound."""


class Timeout(NotAchieved, TimeoutError):
    """The time limit has passed."""


class GameWarning(UserWarning):
    """Something was put right, or left out."""


class Overdue(BaseException):
    """Ends a fuzzed function whose time is up. `except Exception` does not stop it."""


def warn(message: str) -> None:
    """Warns at the line that has called the package."""
    level, frame = 1, inspect.currentframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    warnings.warn(message, GameWarning, stacklevel=level)


def let_interrupts_in() -> None:
    """Python delivers `Overdue` only while it runs code, so a waiting call runs this."""
