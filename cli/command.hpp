// Commands as data. Parsing, help, the man page and completion all come from these definitions.
#pragma once

#include <string>
#include <vector>

#include "cli/console.hpp"
#include "harness/arguments/arguments.hpp"
#include "harness/batch/failure.hpp"

namespace ssggen::cli {

struct Option {
  /// Without the dashes.
  std::string name;
  /// Empty for a flag that takes no value, and in brackets if it may be left out.
  std::string placeholder;
  std::string help;
};

using Options = std::vector<Option>;

Options operator+(Options left, const Options& right);

struct Operands {
  static constexpr std::size_t any_number = ~std::size_t{0};

  std::string placeholder;
  std::string help;
  std::size_t least = 0;
  std::size_t most = 0;
};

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
