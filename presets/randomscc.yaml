# RandomSCC: a chain of about 40 SCCs, at any size.
extends: random
guideline: scc
scc-size: 1.5%..3.5%    # of the states; counts such as 50..200 work too
