ssggen_library(analysis)
target_link_libraries(ssggen_analysis PUBLIC ssggen::core)
