# Games spread evenly over the features and the hardness classes, and those that close their gaps.
seed: 0
games:
  - cover: 130
