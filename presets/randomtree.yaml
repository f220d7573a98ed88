# RandomTree: every inner node has exactly `children` actions.
extends: random
guideline: tree
children: 3
