ssggen_library(harness commands comparing results)
ssggen_optimise_lightly(ssggen_harness)
target_link_libraries(ssggen_harness
  PUBLIC ssggen::corpus
  PRIVATE $<BUILD_INTERFACE:Boost::regex> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>
          $<INSTALL_INTERFACE:$<TARGET_NAME_IF_EXISTS:ssggen_imported::boost_regex>>)

file(GLOB solvers CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/presets/solvers/*.yaml)
ssggen_embed(ssggen_harness solver_files ${solvers})

# The launcher travels inside the library, so that nothing has to find it once it is installed.
add_executable(ssggen_launcher running/launcher/main.cpp)
target_compile_features(ssggen_launcher PRIVATE cxx_std_20)
target_include_directories(ssggen_launcher PRIVATE ${PROJECT_SOURCE_DIR})
target_compile_options(ssggen_launcher PRIVATE -Wall -Wextra -fno-sanitize=all -fno-exceptions
  $<$<BOOL:${SSGGEN_WERROR}>:-Werror>)
target_link_options(ssggen_launcher PRIVATE -fno-sanitize=all -s LINKER:--as-needed)
add_custom_command(OUTPUT launcher_bytes.cpp DEPENDS ssggen_launcher
  COMMAND ${CMAKE_COMMAND} -DINPUT=$<TARGET_FILE:ssggen_launcher> -DOUTPUT=launcher_bytes.cpp
          -DFUNCTION=launcher_bytes -P ${PROJECT_SOURCE_DIR}/cmake/embed_bytes.cmake)
target_sources(ssggen_harness PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/launcher_bytes.cpp)
set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/launcher_bytes.cpp
  PROPERTIES COMPILE_OPTIONS -Wno-overlength-strings)

if(CMAKE_CXX_FLAGS MATCHES "-fsanitize=")
  target_compile_definitions(ssggen_harness PRIVATE SSGGEN_SANITIZED)
endif()
