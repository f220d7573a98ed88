# Sourced by the stand-ins. `answer MODEL PROPERTY` sets `result`, and `rows` to a line
# "state value action label" for each state. The fault that FAULT names spoils one of them.
answer() {
  local out
  out=$(ssggen solve "$1" ${2:+--property "$2"} --values - 2>&1) || { echo "Error: $out"; exit 1; }
  result=$(awk '$1 == "holds" { holds = $2 } $1 == "value" { value = $2 }
    END { if (holds != "") print holds; else if (value == "Infinity") print "inf"
      else printf "%.17g\n", value + (ENVIRON["FAULT"] == "wrong") }' <<< "$out")
  rows=$(awk -F, '/^state,/ { labelled = $4 == "label" } /^[0-9]+,/ {
    if (ENVIRON["FAULT"] == "wrong" || (ENVIRON["FAULT"] == "wrong-state" && $1 == 1)) $2 = sprintf("%.17g", $2 + 1)
    if (ENVIRON["FAULT"] == "wrong-strategy") { $3 = 0; sub(/[0-9]+$/, 1, $4) }
    print $1, $2, $3, labelled ? $4 : "" }' <<< "$out")
}
