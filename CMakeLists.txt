cmake_minimum_required(VERSION 3.22)
project(ssggen VERSION 1.1.0 LANGUAGES CXX
        DESCRIPTION "Generate, analyse and solve simple stochastic games")

option(SSGGEN_TESTS "Build the tests, if Catch2 is installed" ${PROJECT_IS_TOP_LEVEL})
option(SSGGEN_UNITY "Compile each library as one unit: quick from scratch, slow after an edit" ON)
option(SSGGEN_WERROR "Treat compiler warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

include(GNUInstallDirs)
include(cmake/dependencies.cmake)
include(cmake/targets.cmake)

add_subdirectory(support)
add_subdirectory(core)
add_subdirectory(formats)
add_subdirectory(generator)
add_subdirectory(analysis)
add_subdirectory(solver)
add_subdirectory(report)
add_subdirectory(corpus)
add_subdirectory(harness)
add_subdirectory(cli)

# What other projects link.
add_library(ssggen_libraries INTERFACE)
add_library(ssggen::ssggen ALIAS ssggen_libraries)
set_target_properties(ssggen_libraries PROPERTIES EXPORT_NAME ssggen)
target_link_libraries(ssggen_libraries INTERFACE
  ssggen::analysis ssggen::formats ssggen::generator ssggen::solver)

if(SSGGEN_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(PROJECT_IS_TOP_LEVEL)
  add_subdirectory(bench)
  add_subdirectory(examples)
  include(cmake/install.cmake)
endif()
