seed: 7
formats: [prism, explicit]
games:
  - {preset: planted, states: 8, rewards: 1..10, objective: F}
  - {fuzz: 4, only: [random, ties, end-components, self-loops, rewards, renumbered, dual-question]}
