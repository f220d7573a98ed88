#pragma once

#include <initializer_list>
#include <span>
#include <unordered_map>

#include "core/game_data.hpp"

namespace ssggen {

/// Gives each distinct rational one index.
class NumberTable {
 public:
  static constexpr ProbabilityId one = 0;
  static constexpr ProbabilityId zero = 1;

  NumberTable() {
    intern(1);
    intern(0);
  }

  ProbabilityId intern(const Rational& number);
  const Rational& operator[](ProbabilityId id) const { return numbers_[id]; }
  std::uint32_t size() const { return size32(numbers_); }

  ProbabilityId sum(ProbabilityId left, ProbabilityId right);
  ProbabilityId product(ProbabilityId left, ProbabilityId right);

  /// One over `count`.
  ProbabilityId share(std::uint32_t count);

  std::vector<Rational> release() && { return std::move(numbers_); }

 private:
  std::vector<Rational> numbers_;
  std::unordered_multimap<std::uint64_t, ProbabilityId> by_hash_;
  std::unordered_map<std::uint64_t, ProbabilityId> sums_;
  std::unordered_map<std::uint64_t, ProbabilityId> products_;
  std::unordered_map<std::uint32_t, ProbabilityId> shares_;
};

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

  void reserve(std::size_t states, std::size_t actions, std::size_t transitions);

  /// Adds an action to the open state. The branches may be in any order, and may repeat a
  /// successor.
  void add_action(std::span<const Branch> branches);
  void add_action(std::initializer_list<Branch> branches) {
    add_action(std::span(branches.begin(), branches.size()));
  }
  void add_move(State successor) { add_action({{successor, NumberTable::one}}); }
  /// Gives the last action a label's index, or `none`. The names are for the caller to add.
  void label_action(std::uint32_t index);

  /// Ends the open state. Without an action, it loops and has the label "deadlock".
  void close_state(std::uint32_t player);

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
};

/// Lays out an arena of Maximizer and Minimizer, and asks it the standard question.
class GameAssembler : public Assembler {
 public:
  /// Ends the open state. Without an action, it is absorbing.
  void close_state(Player owner, bool is_target = false);

  Game finish(State initial_state = 0, bool is_complemented = false) &&;

 private:
  StateSet targets_;
};

}  // namespace ssggen
