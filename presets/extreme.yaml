# Random games that take bounded value iteration more than 10,000 sweeps.
extends: random
max-absorption: 0.005
hardness: extreme
