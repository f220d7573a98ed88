// The games of the corpus `cover`. Each is made and measured here, so that its place is known.
#pragma once

#include "analysis/survey.hpp"
#include "generator/tailoring/request.hpp"
#include "ssggen/generate.hpp"

namespace ssggen::covering {

struct SeededRecipe {
  Recipe recipe;
  std::uint64_t seed;
};

/// `count` games spread over the features and the hardness classes, and then those that close the
/// gaps between them. All have the features that are `fixed`.
std::vector<SeededRecipe> cover(std::size_t count, std::uint64_t seed,
                                const tailoring::Request& fixed = {});

enum class OpenEnds { leave, enter };

/// Games that each lie in a gap of the set, and together fill those that a game can reach. An open
/// end, such as all sizes above the largest, can only be entered.
std::vector<SeededRecipe> fill_gaps(const GameSet& set, OpenEnds ends, std::uint64_t seed,
                                    const tailoring::Request& fixed = {});

}  // namespace ssggen::covering
