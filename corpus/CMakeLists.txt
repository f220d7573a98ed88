ssggen_library(corpus)
ssggen_optimise_lightly(ssggen_corpus)
target_link_libraries(ssggen_corpus
  PUBLIC ssggen::analysis ssggen::cases ssggen::generator ssggen::report ssggen::sets ssggen::solver
  PRIVATE $<BUILD_INTERFACE:Boost::headers>)

file(GLOB corpora CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/presets/corpora/*.yaml)
ssggen_embed(ssggen_corpus corpus_files ${corpora})
