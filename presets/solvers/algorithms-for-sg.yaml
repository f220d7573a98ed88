# The paper's authors' extension of PRISM-games 3.0, ga67vib/Algorithms-For-Stochastic-Games. Its
# `prism` script must be on the PATH. --solver-args picks the algorithm: -ii, -ovi, -svi or -wp.
command:
  # It would leave a file adv.tra in the current folder.
  prism: prism {model} {props} -exportadv /dev/null
dialect: prism
constants: -const {constants}
result: '^Result: (\S+)'
# The interval is on the probability of reaching, also where the property asks for its complement.
lower: '(?s)^Model checking: [^\n]*\[ F .*^Resulting interval: \[([^,\n]+),(?!none)'
upper: '(?s)^Model checking: [^\n]*\[ F .*^Resulting interval: \[[^,\n]+,([^]\n]+)'
version: prism -version
metrics:
  solve_seconds: '^Time for model checking: (\S+)'
  build_seconds: '^Time for model construction: (\S+)'
  iterations: '^Value iteration variant [^\n]* took (\d+) iterations'
values:
  arguments: -exportvector {output}
  pattern: '^(\S+)$'
strategy:
  arguments: -exportadv {output}
  pattern: '^(\d+) (\S+)$'
