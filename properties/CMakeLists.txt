ssggen_library(properties)
target_link_libraries(ssggen_properties PUBLIC ssggen::formats)
