// From a request to the numbers that a game is built from.
#pragma once

#include "generator/tailoring/request.hpp"

namespace ssggen::tailoring {

struct Totals : CountsOf<std::uint32_t> {
  Rational smallest_probability;
  /// Only if it was asked for.
  std::optional<std::uint64_t> max_distance;
};

/// Gives what was not asked for a value that suits the rest. Throws UsageError with the features
/// that clash.
Totals totals_for(const Request& request, std::uint64_t states);

/// Takes the wishes in turn, and changes each to the nearest value that is consistent with those
/// before it. One that has no such value is left out. Those that are `fixed` come first, and must
/// not clash.
Request nearest_possible(std::vector<Wish> wishes, std::uint64_t states, const Request& fixed = {});

}  // namespace ssggen::tailoring
