#include "generator/draft.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "support/numbers.hpp"

namespace ssggen {

Draft::Draft(const Shape& shape, Random& random, Monitor monitor)
    : shape_(shape),
      monitor_(std::move(monitor)),
      expected_actions_(static_cast<std::uint64_t>(shape.states * (shape.actions.mean() + 0.5))),
      by_small_weight_(std::min<std::uint64_t>(shape.grid, 100'000) + 1, none),
      action_counts_(shape.states, 0),
      incoming_(shape.states, 0) {
  std::uint64_t minimizers =
      mpz_class(shape.minimizer_share * shape.states + Rational(1, 2)).get_ui();
  owners_.reserve(shape.states);
  for (std::uint64_t left = shape.states; left > 0; --left) {
    const bool is_minimizer = random.happens(minimizers, left);
    owners_.push_back(is_minimizer ? Player::minimizer : Player::maximizer);
    minimizers -= is_minimizer ? 1 : 0;
  }
  sources_.reserve(expected_actions_);
  first_branch_.reserve(expected_actions_);
  branches_.reserve(static_cast<std::size_t>(static_cast<double>(expected_actions_) *
                                             shape.expected_transitions()));
}

ProbabilityId Draft::probability_of(std::uint64_t weight) {
  ProbabilityId& id = weight < by_small_weight_.size()
                          ? by_small_weight_[weight]
                          : by_large_weight_.try_emplace(weight, none).first->second;
  if (id == none) id = assembler_.numbers().intern(ratio(weight, shape_.grid));
  return id;
}

void Draft::add_action(State source, std::span<WeightedSuccessor> successors) {
  // So few and so random that a sort's branches would cost more than these needless exchanges.
  for (std::size_t end = 1; end < successors.size(); ++end) {
    for (std::size_t index = end; index > 0; --index) {
      const std::array pair = {successors[index - 1], successors[index]};
      const std::size_t lower = pair[1].state < pair[0].state ? 1 : 0;
      successors[index - 1] = pair[lower];
      successors[index] = pair[1 - lower];
    }
  }
  for (std::size_t index = 0; index < successors.size(); ++index) {
    const auto [state, weight] = successors[index];
    if (index + 1 < successors.size() && successors[index + 1].state == state) {
      successors[index + 1].weight += weight;
      continue;
    }
    branches_.push_back({state, probability_of(weight)});
  }
  first_branch_.push_back(size32(branches_));
  sources_.push_back(source);
  ++action_counts_[source];
  monitor_.tick("drawing", sources_.size(), std::max(expected_actions_, sources_.size()));
}

void Draft::add_move(State source, State successor) {
  std::array<WeightedSuccessor, 1> sure = {{{successor, shape_.grid}}};
  add_action(source, sure);
}

Game Draft::finish() && {
  incoming_ = std::vector<std::uint32_t>();
  std::vector<std::uint32_t>& end_of = action_counts_;
  std::exclusive_scan(end_of.begin(), end_of.end(), end_of.begin(), std::uint32_t{0});
  std::vector<std::uint32_t> by_source(sources_.size());
  for (const std::uint32_t action : IndexRange{0, actions_added()}) {
    by_source[end_of[sources_[action]]++] = action;
  }
  sources_.clear();
  sources_.shrink_to_fit();

  assembler_.reserve(shape_.states, by_source.size() + shape_.states,
                     branches_.size() + shape_.states);

  std::uint32_t next = 0;
  for (const State state : IndexRange{0, shape_.states}) {
    for (; next < end_of[state]; ++next) {
      if (next + 4 * lookahead < by_source.size()) {
        __builtin_prefetch(&first_branch_[by_source[next + 4 * lookahead]]);
        __builtin_prefetch(branches_of(by_source[next + 2 * lookahead]).data());
      }
      assembler_.add_action(branches_of(by_source[next]));
    }
    assembler_.close_state(owners_[state], shape_.targets.contains(state));
    monitor_.tick("arranging", state, shape_.states);
  }
  return std::move(assembler_).finish();
}

}  // namespace ssggen
