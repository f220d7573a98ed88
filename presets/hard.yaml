# Random games that take interval iteration (bvi) 1,001 to 10,000 iterations.
extends: random
max-absorption: 0.1
hardness: hard
