ssggen_library(corpus
  draw.cpp maker.cpp manifest.cpp plan.cpp requirements.cpp
  comparing/comparison.cpp comparing/journal.cpp comparing/report.cpp
  running/process.cpp running/result.cpp running/solver.cpp running/supervisor.cpp
  testing/bug_report.cpp testing/edits.cpp testing/junit.cpp testing/shrinker.cpp testing/sketch.cpp)
target_link_libraries(ssggen_corpus
  PUBLIC ssggen::analysis ssggen::formats ssggen::generator ssggen::solver
  PRIVATE Boost::regex nlohmann_json::nlohmann_json)

file(GLOB corpora CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/presets/corpora/*.yaml)
ssggen_embed(ssggen_corpus corpus_files ${corpora})
file(GLOB solvers CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/presets/solvers/*.yaml)
ssggen_embed(ssggen_corpus solver_files ${solvers})
