#pragma once

#include "solver/subgame.hpp"
#include "ssggen/monitor.hpp"

namespace ssggen {

/// What is left of a subgame when Minimizer's choices are fixed and each end component is merged
/// into one state, which keeps the actions that leave it. No value changes, and no end component
/// remains. Negative step rewards are an exception: only end components without any are merged.
struct Quotient {
  /// `in_mecs` lists the states of the original's MECs.
  Quotient(const Subgame& original, const Predecessors& predecessors,
           std::span<const State> in_mecs, const Choices& choices, const Monitor& monitor);

  /// Its `states` name one member of each class. It has no `actions`.
  Subgame game;
  /// For each state of the original.
  std::vector<State> class_of;
  /// The original's choices where they leave their class.
  Choices first_guess;
};

}  // namespace ssggen
