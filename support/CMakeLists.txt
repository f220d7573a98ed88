ssggen_library(support
  amount.cpp compression.cpp csv.cpp flag_values.cpp memory.cpp monitor.cpp numbers.cpp output_file.cpp
  parallel.cpp record.cpp source.cpp statistics.cpp text.cpp version.cpp yaml.cpp)
target_link_libraries(ssggen_support
  PUBLIC ssggen_imported::gmpxx ssggen_imported::gmp
  PRIVATE LibArchive::LibArchive TBB::tbb ${SSGGEN_YAML_TARGET} ZLIB::ZLIB
          $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
set_source_files_properties(version.cpp PROPERTIES
  COMPILE_DEFINITIONS SSGGEN_VERSION="${PROJECT_VERSION}")
