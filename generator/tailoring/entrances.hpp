// Gives each SCC a transition into it from an earlier level.
#pragma once

#include "generator/tailoring/sketch.hpp"

namespace ssggen::tailoring {

class Entrances {
 public:
  Entrances(Sketch& sketch, Random& random) : sketch_(sketch), random_(random) {}

  /// Whether a new transition must fit the budget, may exceed it, or may even exceed the limits on
  /// actions and successors.
  enum class Effort { within_budget, overspend, any };

  /// Offers the states of this SCC as sources of the transitions into later ones.
  void open(const Scc& scc);
  /// These add a transition into `entry`, and return false if they cannot. The second starts it in
  /// this SCC.
  bool enter(State entry);
  bool enter_from(const Scc& scc, State entry, Effort effort);

  /// The probabilistic actions that are reserved for SCCs yet to be placed.
  std::int64_t owed_probabilistic_actions = 0;

 private:
  bool enter_from_last_level(State entry);
  bool meet_a_need(State entry);
  bool meet_need_of(Action action, State entry);
  bool extend(State state, State entry, Effort effort);
  Action widenable(State state, ValueClass value_class, Effort effort) const;
  bool leave_target(State target, State entry, Effort effort);

  Sketch& sketch_;
  Random& random_;
  /// By the value class of the entry: the actions that need such a successor, and the states that
  /// may have room for one. `other_sources_` are of another value class, and are tried second.
  ByValueClass<std::vector<Action>> needing_;
  ByValueClass<std::vector<State>> sources_;
  ByValueClass<std::vector<State>> other_sources_;
};

}  // namespace ssggen::tailoring
