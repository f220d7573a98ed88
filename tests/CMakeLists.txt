# Needs Clang; docs/architecture.md has the commands.
add_executable(ssggen_fuzzer EXCLUDE_FROM_ALL fuzz/fuzzer.cpp fuzz/targets.cpp)
ssggen_configure(ssggen_fuzzer)
target_link_libraries(ssggen_fuzzer PRIVATE ssggen::harness)
target_link_options(ssggen_fuzzer PRIVATE -fsanitize=fuzzer)

# The benchmarks use it too.
file(GLOB planted CONFIGURE_DEPENDS planted/*.cpp)
add_executable(planted_solver ${planted})
ssggen_configure(planted_solver)
ssggen_join_sources(planted_solver)

find_package(Catch2 QUIET)
if(NOT Catch2_FOUND)
  message(STATUS "Catch2 is not installed, so the tests are not built")
  return()
endif()

# They see the public headers alone.
foreach(release 1.0 1.1)
  string(REPLACE . _ program ssggen_release_${release})
  add_executable(${program} release/${release}/program.cpp)
  target_link_libraries(${program} PRIVATE ssggen::ssggen)
endforeach()

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *_test.cpp helpers/*.cpp)
add_executable(ssggen_tests main.cpp fuzz/targets.cpp ${sources})
ssggen_configure(ssggen_tests)
ssggen_join_sources(ssggen_tests cli formats generator harness helpers solver transform)
# Catch's own code must come before any other use of its header.
set_source_files_properties(main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
ssggen_optimise_lightly(ssggen_tests)
target_compile_definitions(ssggen_tests PRIVATE
  SSGGEN_PROGRAM="$<TARGET_FILE:ssggen>" SSGGEN_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(ssggen_tests PRIVATE ssggen::harness Catch2::Catch2 nlohmann_json::nlohmann_json
  Boost::headers)
add_dependencies(ssggen_tests ssggen ssggen_release_1_0 ssggen_release_1_1 planted_solver)

list(APPEND CMAKE_MODULE_PATH ${Catch2_DIR})
include(Catch)
catch_discover_tests(ssggen_tests PROPERTIES SKIP_REGULAR_EXPRESSION "SKIPPED:" TIMEOUT 900)

if(SSGGEN_PYTHON)
  find_package(Python REQUIRED COMPONENTS Interpreter)
  file(GLOB python_tests CONFIGURE_DEPENDS python/test_*.py)
  foreach(file IN LISTS python_tests)
    get_filename_component(name ${file} NAME)
    add_test(NAME "pytest ${name}" COMMAND Python::Interpreter -B -m pytest -p no:cacheprovider ${file})
    set_tests_properties("pytest ${name}" PROPERTIES TIMEOUT 900 ENVIRONMENT
      "PYTHONPATH=${PROJECT_BINARY_DIR}/python;SSGGEN_PROGRAM=$<TARGET_FILE:ssggen>")
  endforeach()
endif()
