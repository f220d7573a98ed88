#pragma once

#include "solver/subgame.hpp"

namespace ssggen {

/// Changes to a subgame that can only help one player, the chooser.
struct Merging {
  Player chooser;
  /// Each becomes one state of the chooser's, with the actions that may leave it. Of the other
  /// player's, only the present choices are kept.
  StateGroups groups;
  /// In these states the play ends at once, in the exit that is best for the chooser.
  std::vector<State> conceded;
  State best_exit = none;
  /// If so, the other player keeps the present choices everywhere.
  bool has_one_player = false;
};

struct Quotient {
  Quotient(const Subgame& original, const Merging& merging, const Choices& choices);

  /// Merges groups of its own states too.
  void merge(const Merging& merging);

  /// False if a merged state has no action.
  bool is_playable() const;

  /// Its `states` name one member of each class. It has no `actions`.
  Subgame game;
  /// For each state of the original.
  std::vector<State> class_of;
  /// The original's choices where they leave their class.
  Choices first_guess;
};

/// By action, whether it has no step reward and is left once the other player keeps to `choices`.
std::vector<bool> free_actions_of(const Subgame& game, Player chooser, const Choices& choices);

}  // namespace ssggen
