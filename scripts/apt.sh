# The packages of Debian and Ubuntu. Part of prepare.sh.

program_packages=(
  g++ cmake ninja-build coinor-libclp-dev libarchive-dev libboost-dev libboost-regex-dev libcli11-dev
  libeigen3-dev libflint-dev libfmt-dev libgmp-dev libmpfr-dev libtbb-dev libyaml-cpp-dev
  nlohmann-json3-dev zlib1g-dev
)
test_packages=(catch2 pybind11-dev python3-dev python3-numpy python3-pandas python3-pytest python3-scipy)

# apt_packages_for program|tests
apt_packages_for() {
  printf '%s\n' "${program_packages[@]}"
  if [[ $1 == tests ]]; then printf '%s\n' "${test_packages[@]}"; fi
}

has_apt() { command -v apt-get >/dev/null && command -v dpkg-query >/dev/null; }

missing_apt_packages() {
  local package
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] ||
      echo "$package"
  done
}

# A cluster has sudo too, but not for its users. So only an administrator is asked for a password.
may_install() {
  (($(id -u) == 0)) && return
  command -v sudo >/dev/null || return
  sudo -n true 2>/dev/null || [[ -t 2 && " $(id -nG) " =~ \ (sudo|admin|wheel)\  ]]
}

install_packages() {
  has_apt || return 0
  local missing as_root=()
  mapfile -t missing < <(missing_apt_packages "$@")
  ((${#missing[@]})) || return 0
  may_install ||
    fail "packages are missing; as root, run: apt-get install ${missing[*]}"$'\n'"$conda_advice"
  (($(id -u) == 0)) || as_root=(sudo)
  echo "ssggen: installing ${missing[*]}" >&2
  # One unreachable source fails the update, though the others may have all we need.
  "${as_root[@]}" apt-get update -qq >&2 </dev/null || true
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2 </dev/null ||
    fail "could not install ${missing[*]}"
}
