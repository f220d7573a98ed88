add_executable(ssggen
  batch.cpp command.cpp command_line.cpp console.cpp default_name.cpp failure.cpp inputs.cpp
  left_out.cpp main.cpp manual.cpp output_guard.cpp outputs.cpp running.cpp signals.cpp
  solution_text.cpp solver_setup.cpp streaming.cpp to_order.cpp
  commands/analyze.cpp commands/classify.cpp commands/compare.cpp commands/convert.cpp
  commands/corpus.cpp commands/fuzz.cpp commands/generate.cpp commands/presets.cpp
  commands/search.cpp commands/solve.cpp commands/test.cpp commands/validate.cpp
  commands/verify.cpp)
ssggen_configure(ssggen)
ssggen_use_huge_pages(ssggen)
target_link_libraries(ssggen PRIVATE ssggen::harness CLI11::CLI11)
