"""Generate, analyse and solve simple stochastic games, and test solvers for them.

docs/python.md is the manual.
"""

from types import SimpleNamespace as _Namespace

from . import _errors, _keywords, _native
from ._analysing import Inspection, analyze, classify, inspect
from ._builder import GameBuilder
from ._certificates import Certificate, read_certificate
from ._comparing import Comparison, Solver, compare
from ._corpus import Corpus, corpus, corpus_yaml
from ._errors import Error, GameWarning, InputError, OutputError, UsageError
from ._from_arrays import from_arrays
from ._game import Game
from ._generating import generate, generate_files, parameters, preset_yaml, presets
from ._reading import read, read_all
from ._rewriting import Validation, convert, transform, validate
from ._rows import Rows
from ._searching import Search, search
from ._solution import NotAchieved, Solution, Timeout, Verdict
from ._solving import solve, verify
from ._testing import Failure, Outcomes, disguises, fuzz, shapes, test

__version__: str = _native.version

__all__ = [
    "Certificate",
    "Comparison",
    "Corpus",
    "Error",
    "Failure",
    "Game",
    "GameBuilder",
    "GameWarning",
    "InputError",
    "Inspection",
    "NotAchieved",
    "Outcomes",
    "OutputError",
    "Rows",
    "Search",
    "Solution",
    "Solver",
    "Timeout",
    "UsageError",
    "Validation",
    "Verdict",
    "analyze",
    "classify",
    "compare",
    "convert",
    "corpus",
    "corpus_yaml",
    "disguises",
    "from_arrays",
    "fuzz",
    "generate",
    "generate_files",
    "inspect",
    "parameters",
    "preset_yaml",
    "presets",
    "read",
    "read_all",
    "read_certificate",
    "search",
    "shapes",
    "solve",
    "test",
    "transform",
    "validate",
    "verify",
]

# Tracebacks and pickles then name no private module.
for _name in __all__:
    globals()[_name].__module__ = __name__

_native.set_hooks(
    _Namespace(
        **{kind.__name__: kind for kind in (Error, InputError, OutputError, UsageError)},
        NotAchieved=NotAchieved,
        Timeout=Timeout,
        Overdue=_errors.Overdue,
        warn=_errors.warn,
        let_interrupts_in=_errors.let_interrupts_in,
        in_keywords=_keywords.in_keywords,
    )
)
