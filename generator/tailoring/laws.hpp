// How the features of any game bound each other.
#pragma once

#include <string_view>

#include "generator/tailoring/intervals.hpp"

namespace ssggen::tailoring {

/// The counts that settle all features: as a network's quantities, or as numbers.
template <class Count>
struct CountsOf {
  Count states;
  Count unknown;
  Count zero;
  Count one;
  Count minimizer;

  Count actions;
  Count max_actions;
  Count probabilistic_actions;
  Count transitions;
  Count max_transitions;

  Count mecs;
  Count mec_states;
  Count biggest_mec;

  /// The cyclic SCCs are those of several states. Without any, their sizes are 0.
  Count cyclic_sccs;
  Count cyclic_states;
  Count biggest_cyclic_scc;
  Count smallest_cyclic_scc;
  Count depth;
};

/// A feature that can be asked for.
struct Askable {
  enum class Kind { whole, part, average, probability };

  std::string_view name;
  Kind kind;
  Quantity quantity;
  /// A feature that fixes the same count. Asking for one of the two removes the other from a
  /// request.
  std::string_view synonym = {};
};

struct Laws {
  Laws();

  Network network;
  CountsOf<Quantity> counts;
  Quantity sccs;
  /// If 1, limits apply that the construction needs, though not every game keeps to them.
  Quantity has_extra_limits;
  /// In the order of `analyze`.
  std::vector<Askable> askables;
};

const Laws& laws();

}  // namespace ssggen::tailoring
