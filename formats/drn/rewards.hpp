// The lists in brackets behind a .drn file's states and actions.
#pragma once

#include "core/arena.hpp"
#include "formats/drn/header.hpp"

namespace ssggen::drn {

struct RewardList {
  State state;
  /// `none` for the state's own.
  Action action;
  /// Between the brackets.
  std::string_view text;
};

/// A structure for each place in the lists, which are parts of the source.
std::vector<RewardStructure> reward_structures(std::shared_ptr<const Source> source, Header header,
                                               std::vector<RewardList> lists);

}  // namespace ssggen::drn
