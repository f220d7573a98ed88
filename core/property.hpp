#pragma once

#include <algorithm>
#include <optional>
#include <string>

#include "core/graph.hpp"
#include "core/objective.hpp"
#include "core/threshold.hpp"

namespace ssggen {

/// What is asked of an arena, with its conditions worked out for every state.
// NOLINTNEXTLINE(bugprone-exception-escape): as for ObjectiveData.
struct Property {
  enum class Direction : std::uint8_t { maximum, minimum };
  /// Which of the values of several initial states is asked for.
  enum class Selection : std::uint8_t { range, least, greatest };

  /// In the property language. Empty for a model that is analysed without a property.
  std::string text;
  /// The players who want the direction; the others oppose them. Nothing stands for all.
  std::optional<std::vector<std::uint32_t>> coalition;
  Direction direction = Direction::maximum;
  /// True if it asks for the probability of never reaching a target, as `G` does.
  bool is_complemented = false;
  StateSet targets;
  /// The mask of an until: a play that comes here has missed the targets. It may be empty.
  StateSet stopped;

  /// The same for the steps before a window opens, when not even a target ends the until.
  StateSet stopped_early;
  /// The states of a filter, in ascending order. They stand in for the arena's initial states.
  std::vector<State> filtered;
  Selection selection = Selection::range;
  std::optional<Threshold> threshold;

  ObjectiveData objective;
  /// Which of the model's reward structures the objective has, from 0.
  std::size_t reward_structure = 0;

  bool stops_at(State state) const { return !stopped.empty() && stopped[state]; }

  /// Maximizer is whoever wants a target reached, or wants the reward.
  Player role_of_coalition() const {
    return (direction == Direction::maximum) != is_complemented ? Player::maximizer
                                                                : Player::minimizer;
  }
  bool has_in_coalition(std::uint32_t player) const {
    return !coalition ||
           std::find(coalition->begin(), coalition->end(), player) != coalition->end();
  }
};

/// The property of every game that ssggen makes or writes. Its first player is Maximizer.
inline std::string_view standard_property(bool is_complemented) {
  return is_complemented ? R"(<<2>> Pmax=? [ G !"target" ])" : R"(<<1>> Pmax=? [ F "target" ])";
}

}  // namespace ssggen
