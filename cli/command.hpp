// Commands as data. Parsing, help, the man page and completion all come from these definitions.
#pragma once

#include <string>
#include <vector>

#include "cli/console.hpp"
#include "harness/arguments/arguments.hpp"
#include "harness/arguments/option_tables.hpp"
#include "harness/batch/failure.hpp"

namespace ssggen::cli {

struct Operands {
  static constexpr std::size_t any_number = ~std::size_t{0};

  std::string placeholder;
  std::string help;
  std::size_t least = 0;
  std::size_t most = 0;
};

inline const Operands one_input = {"INPUT", "A model, or - for standard input", 1, 1};
inline const Operands several_inputs = {"INPUT", "Models, folders or CSV lists", 1,
                                        Operands::any_number};

struct Command {
  std::string name;
  std::string summary;
  std::string example;
  Operands operands;
  Options options;
  Exit (*run)(const Arguments&, Console&);
};

const std::vector<Command>& commands();
/// The options that every command takes.
const Options& common_options();

Command generate_command();
Command presets_command();
Command convert_command();
Command transform_command();
Command validate_command();
Command analyze_command();
Command inspect_command();
Command solve_command();
Command verify_command();
Command classify_command();
Command corpus_command();
Command test_command();
Command fuzz_command();
Command search_command();
Command compare_command();

}  // namespace ssggen::cli
