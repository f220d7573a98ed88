# A small solver for .tra files, with faults to order: awk -v fault=... -f solver.awk X.tra X.lab
#   naive    stops when a sweep changes little
#   upper    iterates from above and does not deflate
#   swapped  has the players the wrong way round
#   crash    fails on a state with three actions
FNR == 1 { if (NR == 1) states = $1 + 0; next }
NR == FNR {
  split($1, owner, ":"); s = owner[1]; minimises[s] = (owner[2] == 1) != (fault == "swapped")
  actions[s] = $2 + 1; k = size[s, $2]++; to[s, $2, k] = $3; chance[s, $2, k] = $4
  if ($3 != s) moves[s] = 1
  if (fault == "crash" && $2 == 2) { failed = 1; exit 3 }
  next
}
{ for (i = 2; i <= NF; i++) if ($i == 0) start = $1 + 0; else if ($i == 2) target[$1 + 0] = 1 }
END {
  if (failed) exit 3
  for (s = 0; s < states; s++) value[s] = target[s] || (fault == "upper" && moves[s])
  do {
    change = 0
    for (s = states - 1; s >= 0; s--) {
      if (target[s]) continue
      for (a = 0; a < actions[s]; a++) {
        sum = 0
        for (k = 0; k < size[s, a]; k++) sum += chance[s, a, k] * value[to[s, a, k]]
        if (a == 0 || (minimises[s] ? sum < best : sum > best)) best = sum
      }
      step = best > value[s] ? best - value[s] : value[s] - best
      if (step > change) change = step
      value[s] = best
    }
  } while (change > (fault == "naive" ? 1e-6 : 1e-12) && ++sweeps < 20000)
  printf "%d sweeps, value %.12f\n", sweeps, value[start]
}
