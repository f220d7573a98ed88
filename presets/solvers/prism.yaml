# PRISM 4.10, for MDPs and Markov chains, with its default settings. Its `prism` script must be on the PATH.
command:
  prism: prism {model} {props}
  explicit: prism -importmodel {stem}.all {props}
  umb: prism -importmodel {model} {props}
dialect: prism
players: 1
constants: -const {constants}
result: '^Result: (\S+)'
version: prism -version
metrics:
  solve_seconds: '^Time for model checking: (\S+)'
  build_seconds: '^Time for model construction: (\S+)'
  iterations: '^(?!Prob[01]|Reachability)[^\n]*?(?:took|:) (\d+) (?:iterations|cycles)'
values:
  # Its symbolic engines drop the unreachable states of an imported model, and renumber the others.
  arguments:
    prism: -exportvector {output}
    explicit: -explicit -exportvector {output}
    umb: -explicit -exportvector {output}
  pattern: '^(\S+)$'
strategy:
  # In the PRISM language it orders the actions in its own way, so there it must name them.
  arguments:
    prism: -exportstrat {output}:type=actions,states=false,reach=false
    explicit: -exportstrat {output}:type=indices,reach=false
    umb: -exportstrat {output}:type=indices,reach=false
  pattern: '^(\d+)=(\S*)'
