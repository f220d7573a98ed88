# Shared by ./ssggen, tests/run, bench/run and .ci/run: gets the packages and builds.
# Everything here prints to standard error, so that a model can go to standard output.

root=$(cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/.." && pwd)
source "$root/scripts/apt.sh"
source "$root/scripts/conda.sh"

fail() {
  echo "ssggen: $*" >&2
  exit 2
}

# choose_packages program|tests
# Sets `packages` to system or conda, and `build` to that route's build folder.
choose_packages() {
  local needed
  mapfile -t needed < <(apt_packages_for "$1")
  if [[ -n ${SSGGEN_PACKAGES:-} ]]; then
    packages=$SSGGEN_PACKAGES
  elif [[ -n ${CONDA_PREFIX:-} ]]; then
    packages=conda
  elif has_apt && { [[ -z $(missing_apt_packages "${needed[@]}") ]] || may_install; }; then
    packages=system
  elif conda_program >/dev/null || has_own_environment; then
    packages=conda
  else
    packages=system
  fi
  case $packages in
    system) build=$root/build ;;
    conda) build=$root/build-conda ;;
    *) fail "SSGGEN_PACKAGES is '$packages'; give system or conda" ;;
  esac
}

# get_packages program|tests
# Installs what is missing on the chosen route, and sets `python` to the one that sees it.
get_packages() {
  local needed
  if [[ $packages == conda ]]; then
    enter_environment "$1"
    python=$environment/bin/python
  else
    mapfile -t needed < <(apt_packages_for "$1")
    install_packages "${needed[@]}"
    if has_apt; then python=/usr/bin/python3; else python=python3; fi
  fi
}

configure() {
  local generator=()
  if [[ ! -f $build/CMakeCache.txt ]] && command -v ninja >/dev/null; then
    generator=(-G Ninja)
  fi
  cmake -S "$root" -B "$build" "${generator[@]}" --log-level=WARNING "$@" >&2 && return
  [[ $packages == system ]] || fail "could not configure the build in $environment"
  fail "the build needs these packages (Debian's names): ${program_packages[*]}"$'\n'"$conda_advice"
}

# The memory that is free, or less if a cgroup sets a limit, as under Slurm.
usable_gigabytes() {
  local controllers group limits=()
  while IFS=: read -r _ controllers group; do
    [[ -z $controllers || $controllers == memory ]] || continue
    while :; do
      limits+=("/sys/fs/cgroup$group/memory.max" "/sys/fs/cgroup/memory$group/memory.limit_in_bytes")
      [[ $group == /?* ]] || break
      group=${group%/*}
    done
  done </proc/self/cgroup
  { cat "${limits[@]}" </dev/null 2>/dev/null || true; cat /proc/meminfo; } | awk '
    /^[0-9]+$/ { print int($1 / 2^30) }
    /^MemAvailable/ { print int($2 / 2^20) }' | sort -g | sed -n 1p
}

# One job for each core that we may use, but no more than the memory allows: a compiler may take 1 GB.
build_jobs() {
  local cores gigabytes
  cores=$(nproc)
  gigabytes=$(usable_gigabytes)
  gigabytes=${gigabytes:-$cores}
  echo $((gigabytes < 1 ? 1 : gigabytes < cores ? gigabytes : cores))
}

build_targets() {
  cmake --build "$build" --parallel "$(build_jobs)" --target "$@" >&2 </dev/null || exit 2
}
