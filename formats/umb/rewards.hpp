// The rewards of a UMB archive's states, choices and branches.
#pragma once

#include "core/arena.hpp"
#include "formats/umb/archive.hpp"

namespace ssggen::umb {

/// PRISM-games reads rewards only as doubles. So this file in a structure's folder lists, a line
/// each, the fractions that some of them stand for.
constexpr const char* fractions_file = "fractions.txt";

/// True if reading them takes the archive's own branches.
bool has_branch_rewards(const Archive& archive);

/// In the order of the index. Throws InputError or Json::exception.
std::vector<RewardStructure> reward_structures(const std::shared_ptr<const Archive>& archive);

}  // namespace ssggen::umb
