# The same kinds of game at sizes a factor of ten apart.
formats: explicit
games:
  - preset: [random, randomtree, randomscc, randommec, bigmec, mulmec, tvi-chain]
    states: [1k, 10k, 100k]
  - preset: [planted, scc-trees]
    states: [1k, 10k, 100k, 1M]
