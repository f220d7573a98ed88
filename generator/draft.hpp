#pragma once

#include <span>
#include <unordered_map>

#include "core/assembler.hpp"
#include "core/random.hpp"
#include "generator/draw_settings.hpp"
#include "support/prefault.hpp"

namespace ssggen {

struct WeightedSuccessor {
  State state;
  std::uint64_t weight;
};

/// A game under construction, which takes actions for any state, in any order.
class Draft {
 public:
  /// Gives Minimizer its share of the states, at random. Weights are out of `settings.grid`.
  Draft(const DrawSettings& settings, Random& random, Monitor monitor);

  Player owner(State state) const { return owners_[state]; }
  void set_owner(State state, Player owner) { owners_[state] = owner; }

  std::uint32_t action_count(State state) const { return action_counts_[state]; }
  /// The branches into the state so far.
  std::uint32_t incoming(State state) {
    // Counted only on demand, since each count is a cache miss and most are never asked for.
    incoming_.resize(is_entered_.size());
    for (; counted_ < branches_.size(); ++counted_) ++incoming_[branches_[counted_].successor];
    return incoming_[state];
  }

  /// True if some branch leads into the state. Unlike the counts, these bits fit in the cache.
  bool is_entered(State state) {
    for (; marked_ < branches_.size(); ++marked_) is_entered_[branches_[marked_].successor] = true;
    return is_entered_[state];
  }

  /// `successors` may repeat a state.
  void add_action(State source, std::span<const WeightedSuccessor> successors);
  void add_move(State source, State successor);

  /// Actions are numbered in the order they were added.
  std::uint32_t actions_added() const { return size32(sources_); }
  State source_of(std::uint32_t action) const { return sources_[action]; }
  /// Sorts the branches of the actions from this one on by successor. `finish` sorts all others.
  void sort_branches_from(std::uint32_t first_action);
  std::span<const Branch> branches_of(std::uint32_t action) const {
    return {branches_.data() + first_branch_[action],
            first_branch_[action + 1] - first_branch_[action]};
  }

  /// A state without an action gets a self-loop.
  Game finish() &&;

 private:
  struct Slice;

  void gather(std::span<const std::uint32_t> actions, Slice& slice) const;
  ProbabilityId probability_of(std::uint64_t weight);

  const DrawSettings& settings_;
  Monitor monitor_;
  std::uint64_t expected_actions_;
  GameAssembler assembler_;
  std::vector<ProbabilityId> by_small_weight_;
  std::unordered_map<std::uint64_t, ProbabilityId> by_large_weight_;
  std::vector<Player> owners_;
  std::vector<std::uint32_t> action_counts_;
  std::vector<std::uint32_t> incoming_;
  std::size_t counted_ = 0;
  StateSet is_entered_;
  std::size_t marked_ = 0;
  std::vector<State> sources_;
  std::vector<std::uint32_t> first_branch_{0};
  std::vector<Branch> branches_;
  Prefault prefault_;
};

}  // namespace ssggen
