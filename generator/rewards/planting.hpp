#pragma once

#include "generator/rewards/range.hpp"
#include "ssggen/generate.hpp"

namespace ssggen {

/// Rewards with known values and a certificate, for a planted arena whose property has none yet.
/// Under F, Minimizer must be able to reach a target almost surely.
GeneratedGame plant_rewards(const Game& unrewarded, const Recipe& recipe, std::uint64_t seed,
                            const Monitor& monitor);

}  // namespace ssggen
