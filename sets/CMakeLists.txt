ssggen_library(sets)
ssggen_optimise_lightly(ssggen_sets)
target_link_libraries(ssggen_sets
  PUBLIC ssggen::properties PRIVATE $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
