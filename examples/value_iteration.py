"""Fuzzes a value iteration that has a common fault, and then the mended one."""

from functools import partial

import numpy as np
from numpy.typing import NDArray

import ssggen


def value_iteration(game: ssggen.Game, is_mended: bool = False) -> NDArray[np.float64]:
    """The value of each state: from below, until a Bellman step changes next to nothing."""
    first_actions = game.first_action[:-1]
    first_transitions = game.first_transition[:-1]
    values = game.is_target.astype(float)
    while True:
        weighted = game.probabilities * values[game.successors]
        action_values = np.add.reduceat(weighted, first_transitions)
        best = np.maximum.reduceat(action_values, first_actions)
        worst = np.minimum.reduceat(action_values, first_actions)
        stepped = np.where(game.is_maximizer, best, worst)
        stepped[game.is_target] = 1
        changes = stepped - values
        # The fault: the initial state's value may stay 0 while others are still changing.
        change = changes.max() if is_mended else changes[game.initial_state]
        if change < 1e-12:
            return stepped
        values = stepped


def main() -> None:
    # Plain value iteration needs millions of steps on these shapes, or stops too early there.
    fuzz = partial(ssggen.fuzz, seed=1, runs=300, without="slow,large,tiny-odds", fail_fast=True)

    failure = fuzz(value_iteration)[0]
    print(failure)
    for state in failure.game.states:
        kind = "target" if failure.game.is_target[state] else "state"
        print(kind, state, failure.game.choices(state))

    print("failures once mended:", fuzz(partial(value_iteration, is_mended=True)))


if __name__ == "__main__":
    main()
