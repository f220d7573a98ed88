# A chain of one-state SCCs on which topological value iteration stalls. N+3 states, value 3/5.
family: tvi-chain
size: 100
