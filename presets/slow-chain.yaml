# The Markov-chain dual of ovi-chain: both bounds converge slowly. N+3 states, value 49/100.
family: slow-chain
size: 100
