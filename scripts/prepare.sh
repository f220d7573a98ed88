# Shared by ./ssggen, tests/run, bench/run and .ci/run: installs packages and builds.
# Everything here prints to standard error, so that a model can go to standard output.

root=$(cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/.." && pwd)
build=$root/build

program_packages=(
  g++ cmake ninja-build coinor-libclp-dev libarchive-dev libboost-dev libboost-regex-dev libcli11-dev
  libeigen3-dev libflint-dev libfmt-dev libgmp-dev libmpfr-dev libtbb-dev libyaml-cpp-dev
  nlohmann-json3-dev zlib1g-dev
)

has_apt() { command -v apt-get >/dev/null && command -v dpkg-query >/dev/null; }

# The one that sees the distribution's packages, whichever comes first on the PATH.
system_python() { if has_apt; then echo /usr/bin/python3; else command -v python3; fi; }

install_packages() {
  has_apt || return 0
  local package missing=() as_root=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] ||
      missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
      echo "ssggen: packages are missing; as root, run: apt-get install ${missing[*]}" >&2
      exit 2
    fi
    as_root=(sudo)
  fi
  echo "ssggen: installing ${missing[*]}" >&2
  # One unreachable source fails the update, though the others may have all we need.
  "${as_root[@]}" apt-get update -qq >&2 </dev/null || true
  if ! "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2 </dev/null; then
    echo "ssggen: could not install ${missing[*]}" >&2
    exit 2
  fi
}

configure() {
  local generator=()
  if [[ ! -f $build/CMakeCache.txt ]] && command -v ninja >/dev/null; then
    generator=(-G Ninja)
  fi
  if ! cmake -S "$root" -B "$build" "${generator[@]}" --log-level=WARNING "$@" >&2; then
    echo "ssggen: the build needs these packages (Debian's names): ${program_packages[*]}" >&2
    exit 2
  fi
}

# One job a core, but no more than the memory allows: a compiler may take 1 GB.
build_jobs() {
  local cores gigabytes
  cores=$(getconf _NPROCESSORS_ONLN)
  gigabytes=$(awk '/^MemAvailable/ { print int($2 / 1048576) }' /proc/meminfo 2>/dev/null)
  gigabytes=${gigabytes:-$cores}
  echo $((gigabytes < 1 ? 1 : gigabytes < cores ? gigabytes : cores))
}

build_targets() {
  cmake --build "$build" --parallel "$(build_jobs)" --target "$@" >&2 </dev/null || exit 2
}
