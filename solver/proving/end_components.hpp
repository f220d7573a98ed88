#pragma once

#include <optional>

#include "solver/subgame.hpp"

namespace ssggen {

/// The MECs of a subgame, searched for at most once and only if they are asked for.
class EndComponents {
 public:
  EndComponents(const Subgame& game, const Monitor& monitor) : game_(game), monitor_(monitor) {}

  /// For a game in which all MECs without step rewards have been merged.
  void rule_out_free_ones() { has_no_free_ones_ = true; }
  bool has_no_free_ones() const { return has_no_free_ones_ || (all_ && all_->count() == 0); }

  /// With ascending members.
  const StateGroups& all();
  /// Those of the `usable` actions, none of which has a step reward.
  StateGroups among(const std::vector<bool>& usable);

 private:
  const Subgame& game_;
  const Monitor& monitor_;
  bool has_no_free_ones_ = false;
  std::optional<Predecessors> predecessors_;
  std::optional<StateGroups> all_;
};

}  // namespace ssggen
