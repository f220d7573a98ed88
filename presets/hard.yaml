# Random games that take bounded value iteration 1,001 to 10,000 iterations.
extends: random
max-absorption: 0.1
hardness: hard
