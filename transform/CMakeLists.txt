ssggen_library(transform)
target_link_libraries(ssggen_transform PUBLIC ssggen::core PRIVATE $<BUILD_INTERFACE:Boost::headers>)
