#pragma once

#include "generator/rewards/range.hpp"
#include "ssggen/generate.hpp"

namespace ssggen {

/// Rewards with known values and a certificate, for a planted arena whose property has none yet.
/// Under F, no trap of Maximizer's may be left.
GeneratedGame plant_rewards(const Game& asked, const Recipe& recipe, std::uint64_t seed,
                            const Monitor& monitor);

}  // namespace ssggen
