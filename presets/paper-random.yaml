# The many-action random set of the ATVA 2022 paper. Its values are often 0, as in the original.
guideline: random
states: 10000
incoming: 10..12
actions: 0..1
aim: back
dead-ends: loop
probabilistic-share: 0.75
max-transitions: 10
min-probability: 0.0001
sinks: 0
targets: 1
max-absorption: 1
