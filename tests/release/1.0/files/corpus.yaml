seed: 5
formats: [prism, explicit, umb]
games:
  - {preset: planted, states: 8}
  - {preset: mulmec, size: 2}
