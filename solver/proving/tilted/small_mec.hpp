#pragma once

#include "solver/proving/tilted/tilted_game.hpp"

namespace ssggen {

/// The small MECs of a tilted game, whose states do not switch alone.
///
/// There a tiny advantage of one action may be repeated 10^10 times. If all states switched at
/// once, the values would swing widely until the other player had replied, and disturb the whole
/// game. So a MEC in which a state could improve is solved as a whole.
class SmallMecs {
 public:
  /// Takes those of `mecs`, whose members ascend, that are small.
  SmallMecs(TiltedGame& tilted, const StateGroups& mecs);

  std::uint32_t count() const { return mecs_.count(); }

  /// For a state that could improve. If it is a member, `settle` will solve its MEC.
  bool takes_over(State state) {
    if (roles_.empty() || roles_[state] == Role::alone) return false;
    roles_[state] = Role::unsettled_member;
    return true;
  }
  void unsettle_all();

  /// Returns the number of switches. It renews those members' residuals, and raises `largest`.
  std::uint32_t settle(std::vector<double>& residuals, double& largest);

 private:
  enum class Role : std::uint8_t { alone, member, unsettled_member };

  TiltedGame& tilted_;
  StateGroups mecs_;
  /// Empty if there is no member.
  std::vector<Role> roles_;
};

}  // namespace ssggen
