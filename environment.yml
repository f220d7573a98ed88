# What ssggen needs to be built and tested, from conda-forge. See docs/installing.md.
name: ssggen
channels:
  - conda-forge
dependencies:
  - cmake >=3.22
  - gxx >=12
  - ninja
  # The program then runs wherever glibc is this old or newer, as on Rocky Linux 8.
  - sysroot_linux-64 =2.28
  - cli11
  - coin-or-clp
  - eigen
  - fmt
  - gmp
  - libarchive
  - libboost-devel
  - libflint
  - mpfr
  - nlohmann_json
  - tbb-devel
  - yaml-cpp
  - zlib
  # The Python package
  - numpy
  - pip
  - pybind11
  - python >=3.10
  - scikit-build-core
  # The tests
  - catch2
  - pandas
  - pytest
  - scipy
