#pragma once

#include "ssggen/generate.hpp"

namespace ssggen {

/// Rewards with known values and a certificate, for any arena whose discounted property has none
/// yet.
GeneratedGame plant_discounted_rewards(const Game& unrewarded, const Recipe& recipe,
                                       std::uint64_t seed, const Monitor& monitor);

}  // namespace ssggen
