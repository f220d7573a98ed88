# A chain of N small MECs. 3N+2 states, value 1/2.
family: mulmec
size: 100
