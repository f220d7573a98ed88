# Built to the features that --features names; the others take values that suit them.
guideline: features
states: 1000
max-absorption: 0.5     # the most that an action lets out of its cycle; less makes harder games
