add_executable(ssggen
  command.cpp command_line.cpp console.cpp failure.cpp main.cpp signals.cpp
  commands/generate.cpp commands/presets.cpp)
ssggen_configure(ssggen)
target_link_libraries(ssggen PRIVATE ssggen::formats ssggen::generator CLI11::CLI11)
