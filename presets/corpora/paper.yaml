# The paper's many-action random set and its handcrafted models, at sizes that suit a laptop.
formats: explicit
games:
  - {preset: paper-random, count: 100}
  - {preset: haddad-monmege, size: [10, 25]}
  - {preset: bigmec, size: [100, 1000, 10000]}
  - {preset: mulmec, size: [100, 1000]}
  - {preset: tvi-chain, size: [100, 1000]}
  - {preset: [ovi-chain, slow-chain], size: [100, 1000]}
  - {preset: scc-trees, size: [50k, 500k], sccs: [1, 5]}
