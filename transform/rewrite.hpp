#pragma once

#include "core/assembler.hpp"

namespace ssggen {

/// Lays out a new game from an old one, state by state. A state or action that says where it comes
/// from keeps its variables, labels and rewards. The new game has two players, and the standard
/// property without a mask or a threshold. A filter's states become the initial ones.
class Rewrite {
 public:
  explicit Rewrite(Game source);

  /// The source's graph, with the mask of an until applied.
  const Graph& graph() const { return masked_arena_.graph; }
  NumberTable& numbers() { return game_.numbers(); }
  std::uint32_t state_count() const { return game_.state_count(); }

  /// The branches of one of the source's actions, valid until the next call.
  template <class Renumber>
  std::vector<Branch>& branches_of(Action action, Renumber renumber) {
    branches_.clear();
    for (const Transition transition : graph().transitions(action)) {
      branches_.push_back({renumber(graph().successors[transition]),
                           probability_ids_[masked_arena_.probability_ids[transition]]});
    }
    return branches_;
  }

  /// `origin` is an action of the source, or `none`.
  void add_action(std::span<const Branch> branches, Action origin = none);
  void add_move(State successor, Action origin = none);
  template <class Renumber>
  void copy_action(Action action, Renumber renumber) {
    add_action(branches_of(action, renumber), action);
  }

  // Each of these ends the open state. Without an action, it is absorbing.
  void close_copy_of(State origin);
  /// The same, where the new game decides whether it earns and whether it is a target.
  void close_variant_of(State origin, bool earns, bool is_target);
  /// A further state with the variables and labels of `origin`, but without its rewards. `reward`
  /// counts for the property.
  void close_helper_of(State origin, const Rational& reward = 0);
  /// It has the label "new_state" alone. Its integers are one below their least value, and its
  /// Booleans false.
  void close_new_state(Player owner, bool is_target);

  template <class Renumber>
  void copy_state(State state, Renumber renumber) {
    for (const Action action : graph().actions(state)) copy_action(action, renumber);
    close_copy_of(state);
  }

  /// Adds a last variable, with a value for each state. Its name gets underscores if the source has
  /// the same.
  void add_variable(std::string name, std::vector<std::int32_t> values);

  Game finish(std::vector<State> initial_states) &&;

  /// Where each part of the new game comes from, or `none`.
  struct Origins {
    std::vector<State> of_states;
    StateSet are_copies;
    std::vector<Action> of_actions;
    std::string added_variable;
    std::vector<std::int32_t> added_values;
  };

 private:
  void close(State origin, bool is_copy, Player owner, bool is_target);

  Game source_;
  const Arena& masked_arena_;
  GameAssembler game_;
  std::vector<ProbabilityId> probability_ids_;
  std::vector<Branch> branches_;
  Origins origins_;
  std::size_t closed_actions_ = 0;
  std::vector<std::pair<State, Rational>> helper_rewards_;
};

}  // namespace ssggen
