# Random games that take interval iteration (bvi) more than 10,000 iterations.
extends: random
max-absorption: 0.005
hardness: extreme
