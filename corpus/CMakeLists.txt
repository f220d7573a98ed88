# Globbed, so that a new shape or disguise costs only its file and its row.
file(GLOB_RECURSE cases CONFIGURE_DEPENDS cases/*.cpp)
ssggen_library(corpus
  draw.cpp feature_report.cpp likeness.cpp maker.cpp manifest.cpp plan.cpp requirements.cpp
  covering/cover.cpp covering/fill_gaps.cpp covering/points.cpp ${cases})
target_link_libraries(ssggen_corpus
  PUBLIC ssggen::analysis ssggen::formats ssggen::generator ssggen::report ssggen::solver
  PRIVATE $<BUILD_INTERFACE:Boost::headers>)

file(GLOB corpora CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/presets/corpora/*.yaml)
ssggen_embed(ssggen_corpus corpus_files ${corpora})
