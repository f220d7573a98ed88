#pragma once

#include <initializer_list>
#include <span>

#include "core/game_data.hpp"

namespace ssggen {

struct Branch {
  State successor;
  ProbabilityId probability;

  bool operator==(const Branch&) const = default;
};

/// Sorts branches by successor and adds up those that share one. Returns how many are left.
std::uint32_t merge_branches(std::span<Branch> branches, NumberTable& numbers);

/// Lays out an arena state by state. It trusts its caller; GameBuilder is the one that checks.
class Assembler {
 public:
  NumberTable& numbers() { return numbers_; }
  std::uint32_t state_count() const { return arena_.graph.state_count(); }

  std::uint32_t transition_count() const { return arena_.graph.transition_count(); }
  void reserve(std::size_t states, std::size_t actions, std::size_t transitions);
  /// What has been reserved, for a Prefault.
  std::vector<std::span<std::byte>> spare_memory();

  /// Adds an action to the open state. The branches may be in any order, and may repeat a
  /// successor.
  void add_action(std::span<const Branch> branches);
  void add_action(std::initializer_list<Branch> branches) {
    add_action(std::span(branches.begin(), branches.size()));
  }
  void add_move(State successor) { add_action({{successor, NumberTable::one}}); }
  /// Gives the last action a label's index, or `none`. The names are for the caller to add.
  void label_action(std::uint32_t index);
  /// The same for an action that averages choices with these labels; see ActionLabels.
  void label_blend(const std::vector<std::uint32_t>& indices, std::uint32_t name_count);

  /// Ends the open state. Without an action, it loops and has the label "deadlock".
  void close_state(std::uint32_t player);

  /// Gives the states variables, which the game's files are to keep.
  void name_states(std::function<StateTable()> make_variables);

  Arena finish(std::vector<State> initial_states) &&;

 protected:
  bool has_open_action() const {
    return arena_.graph.first_action.back() < arena_.graph.action_count();
  }

 private:
  Arena arena_;
  StateSet deadlocks_;
  NumberTable numbers_;
  std::vector<Branch> merged_;
  std::map<std::vector<std::uint32_t>, std::uint32_t> blend_numbers_;
};

/// Lays out an arena of Maximizer and Minimizer, and gives it the standard property.
class GameAssembler : public Assembler {
 public:
  /// Ends the open state. Without an action, it is absorbing.
  void close_state(Player owner, bool is_target = false);

  /// The targets become the label "target".
  Arena finish_arena(std::vector<State> initial_states) &&;
  Game finish(State initial_state = 0, bool is_complemented = false) &&;

 private:
  StateSet targets_;
};

}  // namespace ssggen
