# PRISM-games 3.2, with its default settings. Its `prism` script must be on the PATH.
command:
  prism: prism {model} {props}
  explicit: prism -importmodel {stem}.tra,lab {props}
  umb: prism -importmodel {model} {props}
constants: -const {constants}
result: '^Result: (\S+)'
