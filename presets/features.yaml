# Built to the features that --features names; the others take values that suit them.
guideline: features
states: 1000
max-absorption: 0.5     # greatest probability of leaving an SCC in a step; less makes harder games
