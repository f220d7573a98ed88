# Random games that interval iteration (bvi) solves in at most 100 iterations.
extends: random
sinks: 15%
targets: 15%
hardness: easy
