add_executable(ssggen
  batch.cpp command.cpp command_line.cpp console.cpp failure.cpp inputs.cpp main.cpp manual.cpp
  outputs.cpp running.cpp signals.cpp
  commands/analyze.cpp commands/classify.cpp commands/compare.cpp commands/convert.cpp
  commands/corpus.cpp commands/generate.cpp commands/presets.cpp commands/solve.cpp
  commands/test.cpp commands/validate.cpp commands/verify.cpp)
# A sanitizer brings its own allocator.
if(NOT CMAKE_CXX_FLAGS MATCHES "-fsanitize=")
  target_sources(ssggen PRIVATE huge_pages.cpp)
endif()
ssggen_configure(ssggen)
target_link_libraries(ssggen PRIVATE ssggen::corpus CLI11::CLI11)
