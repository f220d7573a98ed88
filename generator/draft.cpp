#include "generator/draft.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "core/slices.hpp"
#include "support/numbers.hpp"

namespace ssggen {
namespace {

/// Sorts without branching. For a few random items, that is faster than std::sort.
void sort_few(std::span<Branch> branches) {
  for (std::size_t end = 1; end < branches.size(); ++end) {
    for (std::size_t index = end; index > 0; --index) {
      const std::array pair = {branches[index - 1], branches[index]};
      const std::size_t lower = pair[1].successor < pair[0].successor ? 1 : 0;
      branches[index - 1] = pair[lower];
      branches[index] = pair[1 - lower];
    }
  }
}

}  // namespace

struct Draft::Slice {
  std::vector<Branch> branches;
  std::vector<std::uint32_t> sizes;
};

Draft::Draft(const DrawSettings& settings, Random& random, Monitor monitor)
    : settings_(settings),
      monitor_(std::move(monitor)),
      expected_actions_(
          static_cast<std::uint64_t>(settings.states * (settings.actions.mean() + 0.5))),
      by_small_weight_(std::min<std::uint64_t>(settings.grid, 100'000) + 1, none),
      action_counts_(settings.states, 0),
      is_entered_(settings.states + 1, false) {
  auto minimizers = RandomSubset::of_share(settings.minimizer_share, settings.states);
  owners_.reserve(settings.states);
  while (owners_.size() < settings.states)
    owners_.push_back(minimizers.takes_next(random) ? Player::minimizer : Player::maximizer);
  sources_.reserve(expected_actions_);
  first_branch_.reserve(expected_actions_);
  const auto expected_branches = static_cast<std::size_t>(static_cast<double>(expected_actions_) *
                                                          settings.expected_transitions());
  branches_.reserve(expected_branches);
  assembler_.reserve(settings.states + 1, expected_actions_ + settings.states,
                     expected_branches + settings.states);
  // Drawing uses one thread, so another can fault in the reserved pages meanwhile.
  prefault_ = Prefault({{Prefault::spare_of(sources_), Prefault::spare_of(first_branch_),
                         Prefault::spare_of(branches_)},
                        assembler_.spare_memory()});
}

ProbabilityId Draft::probability_of(std::uint64_t weight) {
  ProbabilityId& id = weight < by_small_weight_.size()
                          ? by_small_weight_[weight]
                          : by_large_weight_.try_emplace(weight, none).first->second;
  if (id == none) id = assembler_.numbers().intern(ratio(weight, settings_.grid));
  return id;
}

void Draft::add_action(State source, std::span<const WeightedSuccessor> successors) {
  for (const auto [state, weight] : successors)
    branches_.push_back({state, probability_of(weight)});
  first_branch_.push_back(size32(branches_));
  sources_.push_back(source);
  ++action_counts_[source];
  monitor_.tick("drawing", sources_.size(), std::max(expected_actions_, sources_.size()));
}

void Draft::add_move(State source, State successor) {
  std::array<WeightedSuccessor, 1> sure = {{{successor, settings_.grid}}};
  add_action(source, sure);
}

void Draft::sort_branches_from(std::uint32_t first_action) {
  for (const std::uint32_t action : IndexRange{first_action, actions_added()})
    sort_few(std::span(branches_).subspan(first_branch_[action], branches_of(action).size()));
}

void Draft::gather(std::span<const std::uint32_t> actions, Slice& slice) const {
  slice.branches.clear();
  slice.sizes.clear();
  for (std::size_t place = 0; place < actions.size(); ++place) {
    if (place + 4 * lookahead < actions.size()) {
      __builtin_prefetch(&first_branch_[actions[place + 4 * lookahead]]);
      __builtin_prefetch(branches_of(actions[place + 2 * lookahead]).data());
    }
    const auto branches = branches_of(actions[place]);
    for (const Branch branch : branches) slice.branches.push_back(branch);
    slice.sizes.push_back(size32(branches));
    sort_few(std::span(slice.branches).last(branches.size()));
  }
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

  assembler_.reserve(settings_.states + 1, by_source.size() + settings_.states,
                     branches_.size() + settings_.states);

  const auto start_of = [&](State state) { return state == 0 ? 0 : end_of[state - 1]; };
  parallel_pipeline<Slice>(
      slice_count(settings_.states),
      [&](std::size_t index, Slice& slice) {
        const auto [first, last] = slice_of(settings_.states, index);
        gather(std::span(by_source).subspan(start_of(first), start_of(last) - start_of(first)),
               slice);
      },
      [&](const Slice& slice) {
        const Branch* branches = slice.branches.data();
        const std::uint32_t* size = slice.sizes.data();
        for (const State state :
             slice_of(settings_.states, assembler_.state_count() / slice_size)) {
          for (std::uint32_t left = end_of[state] - start_of(state); left > 0;
               --left, branches += *size++)
            assembler_.add_action(std::span(branches, *size));
          assembler_.close_state(owners_[state], settings_.targets.contains(state));
          monitor_.tick("arranging", state, settings_.states);
        }
      });
  if (settings_.has_next_block) assembler_.close_state(Player::maximizer);
  return std::move(assembler_).finish();
}

}  // namespace ssggen
