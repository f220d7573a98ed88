name: own
command: [ssggen, solve, '{model}', --props, '{props}', --json]
result: '"value":([^,]+)'
