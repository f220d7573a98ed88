ssggen_library(formats
  distributions.cpp dot_writer.cpp explicit_companions.cpp explicit_reader.cpp explicit_writer.cpp
  findings.cpp format_table.cpp game_list.cpp model.cpp objective.cpp property_files.cpp
  read_game.cpp side_files.cpp ssg_reader.cpp write_game.cpp
  prism/choice_finder.cpp prism/code.cpp prism/code_builder.cpp prism/command_parser.cpp
  prism/command_probabilities.cpp prism/compiler.cpp prism/decider.cpp prism/exact_code.cpp
  prism/exact_number.cpp prism/simplification.cpp
  prism/explorer.cpp prism/expression_parser.cpp prism/guard_index.cpp prism/initial_state.cpp
  prism/lexer.cpp prism/model_parser.cpp prism/program.cpp prism/properties.cpp prism/reader.cpp
  prism/writer.cpp
  umb/archive.cpp umb/names.cpp umb/reader.cpp umb/writer.cpp)
target_link_libraries(ssggen_formats
  PUBLIC ssggen::core PRIVATE ssggen_imported::mpfr $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
