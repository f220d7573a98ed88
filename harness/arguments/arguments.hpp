// Options by the name of their flag. Both fronts spell theirs so, and one code checks them.
#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "ssggen/game.hpp"

namespace ssggen {

class Solver;

/// A game in memory, given in place of a model's path.
struct GivenGame {
  Game game;
  std::string name;
  std::string constants;
  /// For the head of its files: how it was made.
  std::vector<std::string> comments;
  /// The files that it was read from, which no output may replace.
  std::vector<std::filesystem::path> sources;
};

/// What the user typed. The getters throw UsageError for a value of the wrong kind.
struct Arguments {
  std::vector<std::string> operands;
  std::map<std::string, std::vector<std::string>> values;
  /// The name of each option as it was typed, where that order counts.
  std::vector<std::string> order;
  /// What no command line can give, by the text that stands for it as an operand or a value.
  std::map<std::string, GivenGame> games;
  std::map<std::string, std::shared_ptr<const Solver>> solvers;
  /// By operand, the name of its set, where the caller has chosen one.
  std::map<std::string, std::string> set_names;

  bool has(const std::string& name) const { return values.contains(name); }
  /// Empty if the option is absent.
  std::string text(const std::string& name) const;
  std::vector<std::string> texts(const std::string& name) const;
  /// The words between commas, of all its uses.
  std::vector<std::string> items(const std::string& name) const;
  const std::string& required(const std::string& name) const;
  std::optional<std::uint64_t> count(const std::string& name, std::uint64_t least = 1,
                                     std::uint64_t most = ~std::uint64_t{0}) const;
  std::optional<double> positive(const std::string& name) const;
  void forbid_together(const std::string& first, const std::string& second) const;
};

}  // namespace ssggen
