# Random games that take interval iteration (bvi) 101 to 1,000 iterations.
extends: random
sinks: 3%
targets: 3%
hardness: medium
