# Random games that take bounded value iteration 101 to 1,000 iterations.
extends: random
sinks: 3%
targets: 3%
hardness: medium
