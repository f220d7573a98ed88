# The first 400 runs of the fuzzer, frozen: shapes and disguises that come later do not change them.
seed: 0
formats: explicit
games:
  - fuzz: 400
    only: [random, ties, near-ties, end-components, mixed-components, nested-components,
           shifting-exit, slow-cycle, hidden-cycle, random-walk, tiny-odds, value-one-nesting,
           self-loops, dead-ends, long-decimals, degenerate, corridor, cycle-chain, deep-nesting,
           late-switches, nearly-decided, many-states, many-actions, many-successors, huge-corridor, huge-actions, huge-successors,
           several-targets, moving-targets, unreachable, deadlocks, idle-owners, repeated-actions,
           repeated-successors, renumbered, other-initial, shuffled-actions, shuffled-successors,
           extra-labels, shuffled-labels, action-labels, number-spellings, swapped-players,
           dual-question, safety]
