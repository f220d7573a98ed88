// The kinds of value that parameters take. A standardiser returns a value in its one standard
// spelling, or throws UsageError with what it expects.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/game_data.hpp"

namespace ssggen::standardisers {

using Standardiser = std::function<std::string(std::string_view)>;

/// A number from 0 to 1, or a percentage.
std::optional<Rational> parse_share(std::string_view text);
/// The ends of `LO..HI`. A single number is both.
std::pair<std::string_view, std::string_view> range_ends(std::string_view text);

Standardiser count(std::uint64_t least, std::uint64_t most = largest_game_size);
/// A count, or a percentage of the states.
Standardiser amount(std::uint64_t least);
Standardiser range(const Standardiser& end);
Standardiser one_of(const std::vector<std::string>& words);
Standardiser or_auto(const Standardiser& standardise);

std::string share(std::string_view text);
std::string grid_step(std::string_view text);
std::string gap(std::string_view text);
std::string load(std::string_view text);
std::string discount(std::string_view text);
std::string reward_range(std::string_view text);
std::string feature_list(std::string_view text);
std::string any_text(std::string_view text);

}  // namespace ssggen::standardisers
