# Algorithm 3 of the ATVA 2022 paper as printed: one target and no sink, so its games are trivial.
guideline: random
states: 1000
actions: 0..3
probabilistic-share: 1
max-transitions: 1000
min-probability: 0.0001
sinks: 0
targets: 1
max-absorption: 1
