# Globbed, so that a new format costs only its files and its row.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
ssggen_library(formats ${sources})
target_link_libraries(ssggen_formats
  PUBLIC ssggen::core PRIVATE ssggen_imported::mpfr $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
