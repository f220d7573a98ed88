ssggen_library(formats
  dot_writer.cpp explicit_writer.cpp format_table.cpp prism_writer.cpp write_game.cpp)
target_link_libraries(ssggen_formats PUBLIC ssggen::core)
