// Rewards of the form `(s<5 ? (s<2 ? 1 : 0.5) : 3)`, as ssggen writes them for a large game,
// scanned straight into arrays.
#pragma once

#include <optional>

#include "formats/prism/syntax/syntax.hpp"

namespace ssggen::prism {

/// Nothing unless that form, with ascending limits, starts at the offset and ends the item.
std::optional<RewardSteps> scan_reward_steps(const Source& source, std::uint32_t offset);

}  // namespace ssggen::prism
