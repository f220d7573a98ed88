# What a program that links the libraries needs.
find_package(fmt 8 REQUIRED)
find_package(LibArchive REQUIRED)
find_package(TBB REQUIRED)
find_package(Threads REQUIRED)
find_package(yaml-cpp REQUIRED)
find_package(ZLIB REQUIRED)

# For libraries that ship no CMake package.
function(ssggen_import name header library)
  if(TARGET ssggen_imported::${name})
    return()
  endif()
  find_path(SSGGEN_${name}_INCLUDE_DIR ${header} PATH_SUFFIXES coin coin-or REQUIRED)
  find_library(SSGGEN_${name}_LIBRARY ${library} REQUIRED)
  add_library(ssggen_imported::${name} UNKNOWN IMPORTED GLOBAL)
  set_target_properties(ssggen_imported::${name} PROPERTIES
    IMPORTED_LOCATION ${SSGGEN_${name}_LIBRARY}
    INTERFACE_INCLUDE_DIRECTORIES ${SSGGEN_${name}_INCLUDE_DIR})
endfunction()

ssggen_import(clp ClpSimplex.hpp Clp)
ssggen_import(coinutils CoinError.hpp CoinUtils)
ssggen_import(flint flint/nmod_mat.h flint)
ssggen_import(gmp gmp.h gmp)
ssggen_import(gmpxx gmpxx.h gmpxx)
ssggen_import(mpfr mpfr.h mpfr)

# yaml-cpp 0.8 moved its target into a namespace.
if(TARGET yaml-cpp::yaml-cpp)
  set(SSGGEN_YAML_TARGET yaml-cpp::yaml-cpp)
else()
  set(SSGGEN_YAML_TARGET yaml-cpp)
endif()
