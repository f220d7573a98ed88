# A Markov chain on which value iteration stops far too early. 2N+1 states, value 1/2.
family: haddad-monmege
size: 20
