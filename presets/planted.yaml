# Values and optimal strategies are chosen first, so the answer comes without solving.
extends: random
guideline: planted
actions: 0..2           # worse actions, beside a state's planted one
gap: 0.01               # they lose 1, 2 or 3 times this
tie-share: 0.1
