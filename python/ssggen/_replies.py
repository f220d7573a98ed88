"""What a user's function returns or raises, in the terms in which a solver is judged."""

from __future__ import annotations

import operator
import reprlib
import traceback
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np

from ._flags import counted
from ._game import Game
from ._solution import Solution


@dataclass
class Reply:
    value: float | None = None
    holds: bool | None = None
    values: list[tuple[int, float]] = field(default_factory=list)
    actions: list[tuple[int, bytes]] = field(default_factory=list)
    lower: list[float] = field(default_factory=list)
    upper: list[float] = field(default_factory=list)
    defect: bytes = b""
    exception: bytes = b""
    traceback: bytes = b""


def ask(solver: Callable[[Game], object], game: Game) -> Reply:
    try:
        answer = solver(game)
    except (Exception, SystemExit) as error:
        return _crash(error)
    try:
        return _reply_of(_without_sink(answer, game), game.state_count)
    except Exception as error:
        return Reply(defect=_utf8(f"it returned {reprlib.repr(answer)}: {error}"))


def _crash(error: BaseException) -> Reply:
    """Exceptions of one type from one line are one kind of failure."""
    frames = error.__traceback__ and error.__traceback__.tb_next
    kind = type(error).__name__
    # The line at which a recursion overflows varies from game to game.
    if frames is not None and not isinstance(error, RecursionError):
        last = traceback.extract_tb(frames)[-1]
        kind += f" in {last.name}, {Path(last.filename).name}:{last.lineno}"
    text = "".join(traceback.format_exception(type(error), error, frames))
    return Reply(exception=_utf8(kind), traceback=_utf8(text))


def _without_sink(answer: Any, game: Game) -> Any:
    """`to_arrays` may add a last state, for which a library then answers too."""
    if not game._arrays_have_sink or not _is_by_state(answer):
        return answer
    if isinstance(answer, Mapping):
        parts = {key: part for key, part in answer.items() if key != game.state_count}
        return {key: _without_sink(part, game) for key, part in parts.items()}
    if any(map(_is_by_state, answer)):
        return tuple(_without_sink(part, game) for part in answer)
    return answer[:-1] if len(answer) == game.state_count + 1 else answer


def _reply_of(answer: Any, states: int) -> Reply:
    if isinstance(answer, Solution):
        if not answer.values.size:
            return Reply(answer.value, answer.holds)
        reply = _reply_of((answer.values, answer.actions), states)
        return replace(reply, value=answer.value, holds=answer.holds)
    if isinstance(answer, Mapping) and any(isinstance(key, str) for key in answer):
        if not answer.keys() <= {"values", "actions", "lower", "upper"}:
            raise ValueError("the keys are 'values', 'actions', 'lower' and 'upper'")
        return _reply_of_parts(states, **answer)
    if isinstance(answer, (bool, np.bool_)):
        return Reply(float(answer), bool(answer))
    if not _is_by_state(answer):
        return Reply(float(answer))
    if isinstance(answer, (tuple, list)) and len(answer) == 2 and any(map(_is_by_state, answer)):
        values, actions = answer
        reply = _reply_of(values, states)
        return reply if actions is None else replace(reply, actions=_actions(actions, states))
    return Reply(values=[(state, float(value)) for state, value in _by_state(answer, states)])


def _reply_of_parts(
    states: int, values: Any = None, actions: Any = None, lower: Any = None, upper: Any = None
) -> Reply:
    def bounds_in(given: Any) -> list[float]:
        listed = () if given is None else _by_state([given[at] for at in range(len(given))], states)
        return [float(bound) for _, bound in listed]

    return replace(
        Reply() if values is None else _reply_of(values, states),
        actions=[] if actions is None else _actions(actions, states),
        lower=bounds_in(lower),
        upper=bounds_in(upper),
    )


def _is_by_state(answer: object) -> bool:
    is_scalar = isinstance(answer, (str, bytes)) or getattr(answer, "ndim", None) == 0
    return isinstance(answer, Iterable) and not is_scalar


def _by_state(entries: Any, states: int) -> list[tuple[int, Any]]:
    if not isinstance(entries, Mapping):
        if len(entries) != states:
            raise ValueError(f"a list of length {len(entries)} for {counted(states, 'state')}")
        return list(enumerate(entries))
    pairs = [(_index(state), entry) for state, entry in entries.items()]
    for state, _ in pairs:
        if not 0 <= state < states:
            raise IndexError(f"there is no state {state}")
    return pairs


def _actions(entries: Any, states: int) -> list[tuple[int, bytes]]:
    return [
        (state, _utf8(action if isinstance(action, str) else str(_index(action))))
        for state, action in _by_state(entries, states)
        if action is not None and action != -1 and not _is_nan(action)
    ]


def _index(number: Any) -> int:
    """An array or a data frame may hold whole numbers as floats."""
    if isinstance(number, (float, np.floating)) and float(number).is_integer():
        return int(number)
    return operator.index(number)


def _is_nan(action: object) -> bool:
    return isinstance(action, (float, np.floating)) and bool(np.isnan(action))


def _utf8(text: str) -> bytes:
    return text.encode(errors="backslashreplace")
