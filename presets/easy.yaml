# Random games that bounded value iteration solves in at most 100 iterations.
extends: random
sinks: 15%
targets: 15%
hardness: easy
