# The ATVA 2022 generator with sinks and targets: one large SCC, nearly all of it maybe states.
# These values are also the defaults of every other preset.
guideline: random
states: 1000
minimizer-share: 0.5
actions: 1..2           # per state, from the backward procedure
max-transitions: 10
min-probability: 0.001
probabilistic-share: 1
# Without sinks, graph analysis alone decides nearly every game.
sinks: 1%
targets: 1%
# No single action settles the game, which keeps the value away from 0 and 1.
max-absorption: 0.5
