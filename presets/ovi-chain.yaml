# The lower bound is right at once, and the upper one converges slowly. N+3 states, value 1/2.
family: ovi-chain
size: 100
