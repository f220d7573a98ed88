# One MEC with nearly all states. 2N+3 states, value 2/5.
family: bigmec
size: 100
