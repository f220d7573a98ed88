"""Generate, analyse and solve simple stochastic games, and test solvers for them.

docs/python.md is the manual.
"""

from . import _native
from ._builder import GameBuilder
from ._certificates import Certificate, read_certificate
from ._errors import (
    Error,
    GameWarning,
    InputError,
    NotAchieved,
    OutputError,
    Timeout,
    UsageError,
)
from ._from_arrays import from_arrays
from ._fuzzing import Failure, fuzz
from ._game import Game
from ._generating import generate, parameters, presets
from ._inspecting import Inspection, inspect
from ._reading import read, read_all
from ._solving import Solution, Verdict, analyze, classify, solve, verify

__version__: str = _native.version

__all__ = [
    "Certificate",
    "Error",
    "Failure",
    "Game",
    "GameBuilder",
    "GameWarning",
    "InputError",
    "Inspection",
    "NotAchieved",
    "OutputError",
    "Solution",
    "Timeout",
    "UsageError",
    "Verdict",
    "analyze",
    "classify",
    "from_arrays",
    "fuzz",
    "generate",
    "inspect",
    "parameters",
    "presets",
    "read",
    "read_all",
    "read_certificate",
    "solve",
    "verify",
]

# Tracebacks and pickles then name no private module.
for _name in __all__:
    globals()[_name].__module__ = __name__
