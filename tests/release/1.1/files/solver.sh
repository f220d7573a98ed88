# Prints ssggen's own answer in a layout that only the patterns of solver.yaml can read.
set -eo pipefail
table=$(mktemp)
trap 'rm -f "$table"' EXIT
ssggen solve "$1" --props "$2" --values "$table" --json | sed 's/.*"value":"\?\([^,"]*\).*/Value: \1/'
awk -F, 'NR == 1 { for (i = 1; i <= NF; i++) column[$i] = i; next }
         { print "v[" $column["state"] "] = " $column["value"]; print $column["action"] > out }' \
  out="${4:-/dev/null}" "$table"
