// Games to and from files. docs/formats.md describes each format.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "ssggen/game.hpp"
#include "ssggen/monitor.hpp"

namespace ssggen {

struct WriteOptions {
  /// `prism`, `explicit`, `umb` or `dot`. By default the extension decides, else `prism`.
  std::string format;
  /// Lines for the head of each file that can hold comments.
  std::vector<std::string> comments;
  /// For `umb`: exact fractions in place of doubles.
  bool rationals = false;
  /// Leaves an existing `.props` alone, and throws OutputError unless it asks the right question.
  bool keep_props = false;
  Monitor monitor;
};

/// Writes the model and the files that go with it, all or none, and returns their paths, the
/// model's first. `-` streams the model alone to standard output.
std::vector<std::filesystem::path> write_game(const Game& game, const std::filesystem::path& path,
                                              const WriteOptions& options = {});

}  // namespace ssggen
