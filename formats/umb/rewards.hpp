// The rewards of a UMB archive's states, choices and branches.
#pragma once

#include "core/arena.hpp"
#include "formats/umb/archive.hpp"

namespace ssggen::umb {

/// True if reading them takes the archive's own branches.
bool has_branch_rewards(const Archive& archive);

/// In the order of the index. Throws InputError or Json::exception.
std::vector<RewardStructure> reward_structures(const std::shared_ptr<const Archive>& archive);

}  // namespace ssggen::umb
