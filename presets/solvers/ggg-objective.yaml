# The objective improvement of Game Graph Gym, for discounted games. Its program must be on the PATH.
# Its JSON has six decimals, and its plain output only six digits.
command: ggg_stochastic_discounted_solver_objective --format json {model}
format: ggg
result: values
metrics:
  solve_milliseconds: '"time": ([^,]+)'
values:
  pattern: '(?:"values":\{|\G,)"(\d+)": ([^,}]+)'
strategy:
  pattern: '(?:"strategy":\{|\G,)"(\d+)": ([^,}]+)'
