"""Stands in for mdptoolbox.mdp, quantecon.markov and mdpsolver, with their names and arguments."""

import os
import sys
from itertools import chain
from types import SimpleNamespace

import numpy as np

__version__ = "0"
mdp = markov = sys.modules[__name__]


def solved(moves, rewards, states, discount):
    """Policy iteration on a row for each action. FAULT spoils the answer."""
    actions = [np.flatnonzero(np.asarray(states) == state) for state in range(moves.shape[1])]
    policy = np.zeros(len(actions), dtype=int)
    while True:
        chosen = [rows[action] for rows, action in zip(actions, policy, strict=True)]
        values = np.linalg.solve(np.eye(len(actions)) - discount * moves[chosen], rewards[chosen])
        worth = rewards + discount * moves @ values
        gains = np.array([worth[rows].max() for rows in actions]) > worth[chosen] + 1e-9
        if not gains.any():
            break
        policy[gains] = np.array([worth[rows].argmax() for rows in actions])[gains]
    fault = os.environ.get("FAULT")
    return values + (fault == "wrong"), policy * (fault != "wrong-strategy")


class PolicyIteration:
    def __init__(self, transitions, reward, discount):
        actions, self.S, _ = transitions.shape
        assert reward.shape == (self.S, actions)
        rows = transitions.reshape(-1, self.S), reward.T.ravel(), list(range(self.S)) * actions
        self._problem = *rows, discount

    def run(self):
        self.V, self.policy = map(tuple, solved(*self._problem))
        self.time, self.iter = 0.25, 7


class DiscreteDP:
    def __init__(self, R, Q, beta, s_indices, a_indices):
        assert len(a_indices) == len(R)
        self._problem = Q.toarray(), R, s_indices, beta

    def solve(self, method, max_iter):
        assert method == "policy_iteration" and max_iter > 250
        values, policy = solved(*self._problem)
        return SimpleNamespace(v=values, sigma=policy, num_iter=7)


class model:
    def mdp(self, discount, rewards, tranMatProbs, tranMatColumns):
        states = [state for state, earned in enumerate(rewards) for _ in earned]
        moves = np.zeros((len(states), len(rewards)))
        rows = zip(chain(*tranMatColumns), chain(*tranMatProbs), strict=True)
        for row, (columns, probabilities) in enumerate(rows):
            moves[row, columns] = probabilities
        self._problem = moves, np.concatenate(rewards), states, discount

    def solve(self, tolerance, parallel):
        assert tolerance < 1e-6 and not parallel
        self._values, self._policy = solved(*self._problem)

    def getValueVector(self):
        return self._values.tolist()

    def getPolicy(self):
        return self._policy.tolist()

    def getRuntime(self):
        return 250.0
