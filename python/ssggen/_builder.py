"""Games by hand."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Literal, NoReturn, get_args

from . import _native
from ._errors import UsageError
from ._flags import Number
from ._game import Game, Objective


class GameBuilder:
    """Makes a game from states and actions that are given in any order.

    A number is an int, a Fraction, a text such as "1/3", or a float. Floats are read as those of a
    file are, so that three times `1 / 3` makes 1.
    """

    def __init__(
        self, objective: Objective = "reachability", *, discount: Number | None = None
    ) -> None:
        """A discount chooses the objective "Cdiscount", whose rewards may be negative."""
        if objective not in ("reachability", "F", "Fc", "Cdiscount"):
            known = "'reachability', 'F' or 'Fc'"
            raise UsageError(f"the objective is {known}, not {objective!r}; or give discount=")
        if discount is not None and objective in ("F", "Fc"):
            raise UsageError(f"the objective {objective!r} takes no discount")
        self._objective = objective if discount is None else "Cdiscount"
        self._handle = _native.GameBuilder(get_args(Objective).index(self._objective))
        if discount is not None:
            self._handle.set_discount(discount)

    def add_state(self, owner: Literal["max", "min"]) -> int:
        """Returns the state's number. They count from 0."""
        if owner not in ("max", "min"):
            raise UsageError(f"the owner is 'max' or 'min', not {owner!r}")
        return self._handle.add_state(owner == "max")

    def add_target(self) -> int:
        """Unless it is given actions, it loops."""
        return self._handle.add_target()

    def add_sink(self) -> int:
        """A state that loops and is no target."""
        return self._handle.add_sink()

    def add_action(
        self,
        state: int,
        outcomes: Mapping[int, Number] | Sequence[tuple[int, Number]],
        reward: Number = 0,
    ) -> None:
        """`outcomes` gives each successor its probability, as in `{1: 0.25, 2: 0.75}`."""
        pairs = outcomes.items() if isinstance(outcomes, Mapping) else outcomes
        listed = [(successor, probability) for successor, probability in pairs]
        self._handle.add_action(state, listed, self._counted(reward))

    def set_reward(self, state: int, reward: Number) -> None:
        """Each step from the state earns it."""
        self._handle.set_reward(state, self._counted(reward))

    def build(self, initial_state: int = 0) -> Game:
        return Game._of(self._handle.build(initial_state))

    def _counted(self, reward: Number) -> Number:
        if reward != 0 and self._objective == "reachability":
            raise UsageError("a reward needs GameBuilder('F') or GameBuilder('Fc'), or a discount")
        return reward

    def __reduce__(self) -> NoReturn:
        raise TypeError("a GameBuilder cannot be pickled or copied")
