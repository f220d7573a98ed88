// The table of parameters. Flags, preset keys, help and range checks all come from it.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "core/random.hpp"
#include "ssggen/generate.hpp"

namespace ssggen {

struct Parameter {
  std::string_view name;
  std::string_view placeholder;
  std::string_view default_value;
  std::string_view help;
  /// Gives the value in standard form, or throws UsageError with what it expects.
  std::function<std::string(std::string_view)> standardise;
  /// False for keys that steer the command, such as `seed`, and do not describe the game.
  bool describes_game = true;
};

const std::vector<Parameter>& parameters();

std::uint64_t count_of(const Recipe& recipe, std::string_view key);
Rational share_of(const Recipe& recipe, std::string_view key);
/// A count, or a percentage of the states. A positive percentage gives at least 1.
std::uint64_t amount_of(const Recipe& recipe, std::string_view key);
CountRange range_of(const Recipe& recipe, std::string_view key);
/// Of a range of plain numbers.
std::pair<Rational, Rational> ends_of(const Recipe& recipe, std::string_view key);
/// A guideline may round a percentage down to 0 in a tiny game, but must meet a count.
bool is_percentage(const Recipe& recipe, std::string_view key);
/// The recipe's number of states. Throws UsageError if that is below `least`, and names the
/// parameter `cause` as the reason.
std::uint64_t require_states(const Recipe& recipe, std::uint64_t least,
                             std::string_view cause = "");

/// The seed of the `index`th game drawn from `seed`: the seed itself first, then hashes, short
/// enough for a spreadsheet to keep all their digits.
std::uint64_t derived_seed(std::uint64_t seed, std::uint64_t index);

}  // namespace ssggen
