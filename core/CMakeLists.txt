ssggen_library(core)
target_link_libraries(ssggen_core PUBLIC ssggen::support)
