#pragma once

#include "core/game_graph.hpp"

namespace ssggen {

/// An index into a game's table of distinct probabilities.
using ProbabilityId = std::uint32_t;

/// What a Game is made of.
struct GameData {
  GameGraph graph;
  std::vector<ProbabilityId> probability_ids;
  /// May hold numbers that no transition uses.
  std::vector<Rational> probabilities;
  std::vector<bool> targets;
  State initial_state = 0;
  bool complemented = false;

  const Rational& probability(Transition transition) const {
    return probabilities[probability_ids[transition]];
  }
};

/// The most states, actions or transitions that 32-bit indices allow.
constexpr std::uint64_t largest_game_size = 4'000'000'000;

}  // namespace ssggen
