ssggen_library(formats prism exploring jani)
target_link_libraries(ssggen_formats
  PUBLIC ssggen::core
  PRIVATE ssggen_imported::mpfr $<BUILD_INTERFACE:Boost::headers>
          $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
