ssggen_library(cases)
ssggen_optimise_lightly(ssggen_cases)
target_link_libraries(ssggen_cases
  PUBLIC ssggen::formats ssggen::transform PRIVATE $<BUILD_INTERFACE:Boost::headers>)
