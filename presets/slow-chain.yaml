# The Markov-chain dual of ovi-chain: both bounds creep. N+3 states, value 49/100.
family: slow-chain
size: 100
