ssggen_library(harness
  comparing/comparison.cpp comparing/journal.cpp comparing/timings.cpp
  running/process.cpp running/result.cpp running/solver.cpp running/supervisor.cpp
  testing/bug_report.cpp testing/outcome.cpp testing/shrinker.cpp)
target_link_libraries(ssggen_harness
  PUBLIC ssggen::corpus PRIVATE Boost::regex nlohmann_json::nlohmann_json)

file(GLOB solvers CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/presets/solvers/*.yaml)
ssggen_embed(ssggen_harness solver_files ${solvers})
