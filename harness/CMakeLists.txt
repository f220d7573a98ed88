ssggen_library(harness)
ssggen_optimise_lightly(ssggen_harness)
target_link_libraries(ssggen_harness
  PUBLIC ssggen::corpus
  PRIVATE $<BUILD_INTERFACE:Boost::regex> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>
          $<INSTALL_INTERFACE:$<TARGET_NAME_IF_EXISTS:ssggen_imported::boost_regex>>)

file(GLOB solvers CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/presets/solvers/*.yaml)
ssggen_embed(ssggen_harness solver_files ${solvers})

if(CMAKE_CXX_FLAGS MATCHES "-fsanitize=")
  target_compile_definitions(ssggen_harness PRIVATE SSGGEN_SANITIZED)
endif()
