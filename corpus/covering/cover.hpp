// The games of the corpus `cover`. Each is generated and analysed during planning, so that its
// actual features are known.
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

/// Games that each lie in a gap of the set, and together fill every gap that can be reached. An
/// unbounded gap, such as all sizes above the largest, is skipped with `leave`; with `enter`, only
/// its nearest part is filled.
std::vector<SeededRecipe> fill_gaps(const GameSet& set, OpenEnds ends, std::uint64_t seed,
                                    const tailoring::Request& fixed = {});

}  // namespace ssggen::covering
