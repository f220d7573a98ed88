# Random games that take bounded value iteration more than 10,000 iterations.
extends: random
max-absorption: 0.005
hardness: extreme
