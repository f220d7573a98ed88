#pragma once

#include <vector>

#include "support/files/source.hpp"

namespace ssggen {

struct ScriptCommand {
  /// There is at least one.
  std::vector<std::string> words;
  std::size_t offset;
};

/// The commands of a script for sh or csh, as far as its text tells them. Loops over written lists
/// are unrolled and plain variables filled in; any other `$` stays. Throws InputError.
std::vector<ScriptCommand> commands_in(const Source& script);

}  // namespace ssggen
