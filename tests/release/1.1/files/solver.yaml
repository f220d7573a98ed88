name: patterns
command: [bash, '{here}/solver.sh', '{model}', '{props}']
format: explicit
result: '^Value: (\S+)'
values:
  pattern: '^v\[(\d+)\] = (\S+)'
strategy:
  arguments: --export {output}
  pattern: '^(\S+)$'
