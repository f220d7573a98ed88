#pragma once

#include "cli/command.hpp"

namespace ssggen::cli {

struct Invocation {
  /// Null if the words only asked for `text`, such as the help.
  const Command* command = nullptr;
  Arguments arguments;
  std::string text;
};

/// Takes the words behind the program's name. Throws UsageError.
Invocation parse_command_line(std::vector<std::string> words);

}  // namespace ssggen::cli
