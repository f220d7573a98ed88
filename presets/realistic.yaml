# The median features of the twelve real ATVA 2022 case studies that have maybe states.
extends: features
features:
  sinks_pct: 24
  unknown_pct: 21.7
  min_states_pct: 49.9
  max_actions: 3
  avg_actions: 1.52
  probabilistic_actions_pct: 21.4
  max_transitions: 4
  avg_transitions: 1.46
  smallest_probability: 0.1
  mecs: 0
  biggest_scc_pct: 3.12
  scc_depth: 9
