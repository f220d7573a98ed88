add_executable(ssggen
  command.cpp command_line.cpp console.cpp failure.cpp inputs.cpp main.cpp outputs.cpp signals.cpp
  commands/analyze.cpp commands/classify.cpp commands/solve.cpp commands/verify.cpp
  commands/convert.cpp commands/generate.cpp commands/presets.cpp commands/validate.cpp)
ssggen_configure(ssggen)
target_link_libraries(ssggen PRIVATE ssggen::analysis ssggen::solver ssggen::formats ssggen::generator CLI11::CLI11)
