ssggen_library(support)
target_link_libraries(ssggen_support
  PUBLIC ssggen_imported::gmpxx ssggen_imported::gmp Threads::Threads
  PRIVATE LibArchive::LibArchive TBB::tbb ${SSGGEN_YAML_TARGET} ZLIB::ZLIB
          $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
set_source_files_properties(version.cpp PROPERTIES
  COMPILE_DEFINITIONS SSGGEN_VERSION="${PROJECT_VERSION}")
