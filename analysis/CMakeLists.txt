ssggen_library(analysis biases.cpp census.cpp features.cpp gaps.cpp survey.cpp)
target_link_libraries(ssggen_analysis PUBLIC ssggen::core)
