# The program and the Python package. docs/installing.md has the commands.
package:
  name: ssggen
  version: 1.2.0

source:
  path: ..

build:
  number: 0
  skip: not linux
  script:
    # CMAKE_ARGS points CMake at the host environment and the old glibc.
    - cmake $CMAKE_ARGS -G Ninja -B build -DCMAKE_BUILD_TYPE=Release -DSSGGEN_TESTS=OFF
      -DSSGGEN_PYTHON=ON -DPython_EXECUTABLE="$PYTHON" -DSSGGEN_PYTHON_INSTALL_DIR="$SP_DIR"
    - source scripts/prepare.sh
    - cmake --build build --parallel "$(build_jobs)" --target ssggen ssggen_python
    - cmake --install build --component program
    - cmake --install build --component python

requirements:
  build:
    - ${{ compiler('cxx') }}
    - ${{ stdlib('c') }}
    - cmake >=3.22
    - ninja
  host:
    - cli11
    - coin-or-clp
    - coin-or-utils
    - eigen
    - fmt
    - gmp
    - libarchive
    - libboost-devel
    - libflint
    - mpfr
    - nlohmann_json
    - pybind11
    - python
    - tbb-devel
    - yaml-cpp
    - zlib
  run:
    - numpy >=1.21
    - python
  ignore_run_exports:
    # Only Boost's headers are used.
    by_name: [libboost]

tests:
  - script:
      - ssggen --preset randomscc --states 10000 --seed 1 -o game.prism
      - ssggen solve game.prism --certificate proof.csv
      - ssggen verify game.prism --certificate proof.csv
      - python -c "import ssggen; assert ssggen.verify(ssggen.read('game.prism'), 'proof.csv')"

about:
  summary: Generate, analyse and solve simple stochastic games, and test solvers for them
  license: MIT
  license_file: LICENSE
