"""What the package raises and warns of. `_solution.py` has the errors that hold a solution."""

from __future__ import annotations

import inspect
import warnings

from ._keywords import in_keywords


class Error(Exception):
    """The base of ssggen's errors."""


class UsageError(Error, ValueError):
    """An argument is unknown, out of range, or contradicts another."""


class InputError(Error):
    """A file is unreadable or wrong. The message starts with its place."""


class OutputError(Error):
    """A file could not be written. Whatever had its name before is untouched."""


class GameWarning(UserWarning):
    """Something was put right, or left out."""


class Overdue(BaseException):
    """Ends a user's solver whose time is up. `except Exception` does not stop it."""


def warn(message: str) -> None:
    """Warns at the line that has called the package."""
    level, frame = 1, inspect.currentframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    warnings.warn(in_keywords(message), GameWarning, stacklevel=level)


def let_interrupts_in() -> None:
    """Python delivers `Overdue` only while it runs code, so a waiting call runs this."""
