# Storm 1.12 or later, with its default settings; `umb` needs a later one, such as 1.14. Its `storm` must be on the PATH.
command:
  prism: storm --prism {model} --prop {props}
  drn: storm --explicit-drn {model} --prop {props}
  umb: storm --explicit-umb {model} --prop {props}
  jani: storm --jani {model} --janiproperty
dialect: storm
# It reads games of two players, but solves none.
players: 1
constants: --constants {constants}
result: '^Result \(for [^)]*\): ([^\s{]\S*)'
version: storm --version
metrics:
  solve_seconds: '^Time for model checking: ([\d.]+)'
  build_seconds: '^Time for model construction: ([\d.]+)'
# It numbers the states of the PRISM language in its own way, so there only the result is judged.
values:
  # It exports the first property's values, and of all states only under this filter.
  instead-of: '{props}'
  arguments:
    drn: ['filter(values, {property}, true); {property}', --exportresult, '{output}']
    umb: ['filter(values, {property}, true); {property}', --exportresult, '{output}']
  pattern: '"s": (\d+),\s+"v": "?([^\s"]+)'
strategy:
  arguments:
    drn: --exportscheduler {output}
    umb: --exportscheduler {output}
  pattern: '^ *(\d+) {4}(\d+)'
fuzz-format: drn
