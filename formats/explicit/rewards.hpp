// Reading the rewards of an explicit model: of states (.srew) and of transitions (.trew).
#pragma once

#include "core/arena.hpp"
#include "formats/files_beside.hpp"
#include "support/files/source.hpp"

namespace ssggen {

/// The start of the comment that names a structure.
constexpr std::string_view reward_name_heading = "# Reward structure";

/// A row of the .tra that is no transition of the arena by itself: one of several from an action to
/// the same successor, or one of probability 0.
struct MergedRow {
  ProbabilityId probability;
  /// An index into the arena's action labels, or `none`.
  std::uint32_t label;
};

/// What the rows of a reward file refer to, and the arena no longer shows.
struct TransitionFile {
  bool is_storm = false;
  /// By action and successor, in the file's order.
  std::map<std::pair<Action, State>, std::vector<MergedRow>> merged_rows;
};

/// True for Storm's `.state.rew` and `.trans.rew`.
bool is_storm_reward_file(const std::filesystem::path& path);

/// Pairs the two kinds by their names, or else in order.
std::vector<RewardStructure> read_reward_files(RewardParts<Source> sources,
                                               const std::shared_ptr<const TransitionFile>& model);

}  // namespace ssggen
