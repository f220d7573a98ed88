// Reading the rewards of an explicit model: of states (.srew) and of transitions (.trew).
#pragma once

#include "core/arena.hpp"
#include "formats/files_beside.hpp"
#include "support/files/source.hpp"

namespace ssggen {

/// The comment that names a structure starts so.
constexpr std::string_view reward_name_heading = "# Reward structure";

/// Pairs the two kinds by their names, or else in order.
std::vector<RewardStructure> read_reward_files(RewardParts<Source> sources, bool is_storm);

}  // namespace ssggen
