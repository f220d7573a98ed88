# Random games that take bounded value iteration 101 to 1,000 sweeps.
extends: random
sinks: 3%
targets: 3%
hardness: medium
