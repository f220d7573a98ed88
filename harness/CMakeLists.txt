ssggen_library(harness
  comparing/comparison.cpp comparing/journal.cpp comparing/timings.cpp
  fuzzing/fuzzer.cpp fuzzing/grouping.cpp
  judging/judgement.cpp judging/states.cpp judging/trial.cpp
  running/process.cpp running/result.cpp running/supervisor.cpp
  searching/evolution.cpp searching/scorers.cpp
  solvers/algorithm_solver.cpp solvers/definition.cpp solvers/outside_solver.cpp
  solvers/shell_line.cpp solvers/state_answers.cpp
  testing/advice.cpp testing/bug_report.cpp testing/outcome.cpp testing/report_folders.cpp
  testing/shrinker.cpp)
target_link_libraries(ssggen_harness
  PUBLIC ssggen::corpus PRIVATE Boost::regex nlohmann_json::nlohmann_json)

file(GLOB solvers CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/presets/solvers/*.yaml)
ssggen_embed(ssggen_harness solver_files ${solvers})
