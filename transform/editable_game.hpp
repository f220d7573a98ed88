#pragma once

#include <array>

#include "core/graph.hpp"

namespace ssggen {

/// A game that is easy to edit, and as untidy as a file may be: a state may lack actions or be
/// unreachable, and a successor may be listed twice or out of order.
struct EditableGame {
  struct Edge {
    State successor;
    Rational probability;

    bool operator==(const Edge&) const = default;
  };

  /// An action.
  struct Edges : std::vector<Edge> {
    using std::vector<Edge>::vector;

    Rational reward;

    bool operator==(const Edges&) const = default;
  };

  struct Node {
    Player owner = Player::maximizer;
    std::vector<Edges> actions;
    bool is_target = false;
    /// It satisfies neither side of an until, so the play ends there.
    bool is_stopped = false;
    /// It has labels that the property does not name.
    bool has_other_labels = false;
    Rational reward;
    /// A tag by which a caller can recognise the state after an edit has renumbered it.
    std::uint32_t mark = 0;

    bool operator==(const Node&) const = default;
  };

  /// With the game's numbering, and its first initial state.
  static EditableGame of(const Game& game);
  /// Leaves out whether a state is stopped.
  Game to_game() const;

  IndexRange states() const { return {0, size32(nodes)}; }
  /// True if no action leaves the state.
  bool is_absorbing(State state) const;
  /// Adds an absorbing target or a sink. Under a discount, a state that earns for ever stands in
  /// for a target.
  State add_absorbing(bool is_target);
  /// The first such state, or else a new one.
  State find_absorbing(bool is_target);

  /// `starts` and the states that they lead to, breadth first.
  std::vector<State> reached_from(std::vector<State> starts) const;
  /// Those that the initial state leads to.
  StateSet reachable() const;
  /// Keeps these states, in this order. They must hold the initial one, and lead to no others.
  /// Successors that were in ascending order stay so.
  void renumber(const std::vector<State>& order);
  /// Keeps the states that `starts` lead to, in their present order.
  void keep_reached_from(std::vector<State> starts);
  /// Numbers the states breadth first, then the unreachable ones, then the absorbing ones.
  void number_by_distance();

  /// Compares in this order: states, actions, transitions, digits of all numbers, Minimizer's
  /// states.
  using Size = std::array<std::size_t, 5>;
  Size size() const;

  bool operator==(const EditableGame&) const = default;

  std::vector<Node> nodes;
  State initial = 0;
  Objective objective = Objective::reachability;
  Rational discount = 1;
};

using Edges = EditableGame::Edges;

inline Edges move_to(State successor) { return {{successor, 1}}; }
void sort_by_successor(Edges& edges);
/// Sorted, with each successor once and none of probability 0.
Edges merged(Edges edges);

}  // namespace ssggen
