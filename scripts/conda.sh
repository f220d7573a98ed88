# The packages of environment.yml, which need no root. Part of prepare.sh.

own_environment=$root/build-conda/environment
conda_advice="Without root, put conda, mamba or micromamba on the PATH and try again; see docs/installing.md."

conda_program() {
  local candidate
  for candidate in "${MAMBA_EXE:-}" micromamba mamba "${CONDA_EXE:-}" conda; do
    type -P -- "$candidate" && return
  done
  return 1
}

# conda_create PREFIX SPEC...
# Not `env create`, which would add the user's own channels, whose libraries may not fit these.
conda_create() {
  "$(conda_program)" create --quiet --yes --prefix "$1" --override-channels --channel conda-forge \
    "${@:2}" >&2 </dev/null
}

# conda_specs_for program|tests
conda_specs_for() {
  local last='$'
  [[ $1 == tests ]] || last='/# The Python package/'
  sed -n "/^dependencies:/,${last}{s/ //g; s/^-//p}" "$root/environment.yml"
}

# conda_packages_for program|tests
# The compiler is looked for as a file, since several packages bring one.
conda_packages_for() {
  conda_specs_for "$1" | sed 's/[<>=].*//' |
    grep -v -e '^gxx' -e '^sysroot' -e '^pip$' -e '^scikit-build'
}

conda_compiler() { compgen -G "$1/bin/$(uname -m)-conda-linux-gnu-c++"; }

# has_packages PREFIX program|tests
has_packages() {
  local package
  conda_compiler "$1" >/dev/null || return
  for package in $(conda_packages_for "$2"); do
    compgen -G "$1/conda-meta/$package-[0-9]*.json" >/dev/null || return
  done
}

# The copy of environment.yml is written last, so an interrupted installation does not count.
has_own_environment() { cmp -s "$root/environment.yml" "$own_environment/environment.yml"; }

create_own_environment() {
  local specs
  conda_program >/dev/null || fail "no conda, mamba or micromamba is on the PATH; see docs/installing.md"
  echo "ssggen: installing the packages of environment.yml in $own_environment" >&2
  rm -rf "$own_environment"
  mkdir -p "$build"
  mapfile -t specs < <(conda_specs_for tests)
  conda_create "$own_environment" "${specs[@]}" || fail "could not install the packages of environment.yml"
  cp "$root/environment.yml" "$own_environment"
}

# enter_environment program|tests
# Takes the active environment if it has the packages. If not, it is left as it is, and the build
# gets an environment of its own.
enter_environment() {
  if [[ -n ${CONDA_PREFIX:-} ]] && has_packages "$CONDA_PREFIX" "$1"; then
    environment=$CONDA_PREFIX
  else
    has_own_environment || create_own_environment
    environment=$own_environment
    # These would lead the compiler to the headers and libraries of another environment or module.
    unset CPPFLAGS CXXFLAGS LDFLAGS CPATH CPLUS_INCLUDE_PATH LIBRARY_PATH
  fi
  CXX=$(conda_compiler "$environment")
  export CXX PATH=$environment/bin:$PATH CMAKE_PREFIX_PATH=$environment
  # CMake remembers where it found each library.
  local record=$build/environment.txt packages_now
  packages_now=$(ls -d "$environment"/conda-meta/*.json)
  if [[ ! -f $record || $(<"$record") != "$packages_now" ]]; then
    rm -f "$build/CMakeCache.txt"
    mkdir -p "$build"
    echo "$packages_now" >"$record"
  fi
}
