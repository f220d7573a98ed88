// Two passes over a ChoiceMemory. The first only collects the reachable states. The second takes
// them in their final order, so nothing has to be renumbered. Both run on all threads.
//
// In each layer of the search, the states that must be learnt wait until the others are done, and
// then go in ascending order; near the limit on states, all do. So refusals and findings name the
// same states as the plain explorer's.
#include "formats/exploring/word_explorer.hpp"

#include <boost/sort/spreadsort/integer_sort.hpp>

#include <algorithm>
#include <bit>

#include "core/slices.hpp"
#include "formats/exploring/choice_memory.hpp"
#include "formats/exploring/initial_states.hpp"
#include "support/prefault.hpp"

namespace ssggen::symbolic {
namespace {

/// A bitmap of the valuations, without its empty words. States tend to come in clusters, so it is
/// far smaller than a table of them.
class StateSpace {
 public:
  explicit StateSpace(StateWord used_bits) : shift_(std::countr_zero(used_bits)) {}

  std::uint64_t size() const { return size_; }
  [[gnu::always_inline]] void prefetch(StateWord state) const {
    clusters_.prefetch(state >> shift_ >> 6);
  }

  /// True if it is new.
  bool add(StateWord state) {
    std::uint64_t& members = clusters_[state >> shift_ >> 6].members;
    const bool is_new = (members & bit_of(state)) == 0;
    members |= bit_of(state);
    size_ += is_new ? 1 : 0;
    return is_new;
  }

  /// Numbers the states in ascending order, and lists them.
  std::vector<StateWord> close() {
    std::vector<std::uint64_t> keys = clusters_.keys();
    boost::sort::spreadsort::integer_sort(keys.begin(), keys.end());
    std::vector<StateWord> states;
    states.reserve(size_);
    for (const std::uint64_t key : keys) {
      Cluster& cluster = clusters_[key];
      cluster.first = size32(states);
      for (std::uint64_t left = cluster.members; left != 0; left &= left - 1)
        states.push_back((key << 6 | std::countr_zero(left)) << shift_);
    }
    return states;
  }

  State number_of(StateWord state) const {
    const Cluster& cluster = *clusters_.find(state >> shift_ >> 6);
    return cluster.first + std::popcount(cluster.members & (bit_of(state) - 1));
  }

 private:
  struct Cluster {
    std::uint64_t members;
    State first;
  };

  std::uint64_t bit_of(StateWord state) const { return std::uint64_t{1} << (state >> shift_ & 63); }

  int shift_;
  WordMap<Cluster> clusters_;
  std::uint64_t size_ = 0;
};

using Flips = ChoiceMemory::Flips;

class WordExplorer {
 public:
  WordExplorer(const Program& program, StateTable layout, const ReadOptions& options,
               Findings& findings)
      : program_(program),
        options_(options),
        findings_(findings),
        table_(std::move(layout)),
        decider_(program.code, program.variables, options, findings),
        memory_(program, table_, assembler_.numbers(), decider_, findings),
        space_(table_.used_bits()) {}

  std::optional<Arena> run() && {
    if (!memory_.is_promising()) return std::nullopt;
    std::vector<StateWord> initial;
    for_each_initial_state(program_, decider_, options_, [&](const Valuation& values) {
      initial.push_back(table_.word_of(values));
      space_.add(initial.back());
    });
    for (std::vector<StateWord> layer = initial; !layer.empty(); next_layer_.clear()) {
      if (!expand_layer(layer)) return std::nullopt;
      layer.swap(next_layer_);
    }
    std::vector<StateWord> states = space_.close();
    lay_out(states);
    std::vector<State> initial_states;
    initial_states.reserve(initial.size());
    for (const StateWord state : initial) initial_states.push_back(space_.number_of(state));
    std::ranges::sort(initial_states);
    Arena arena = std::move(assembler_).finish(std::move(initial_states));
    table_.assign_words(std::move(states));
    add_names(program_, std::move(table_), decider_, arena);
    return arena;
  }

 private:
  static constexpr std::size_t successors_per_job = 1024;
  static constexpr std::uint64_t transitions_counted_exactly = 10'000'000;

  struct Slice {
    /// For each state, its player and the end of its choices.
    std::vector<std::pair<std::uint32_t, std::uint32_t>> states;
    std::vector<Choice> choices;
    std::vector<StateWord> successors;
    std::vector<Branch> branches;
    std::vector<ChoiceMemory::Flip> flips;
  };

  /// What some states of a layer lead to.
  struct alignas(128) Expansion {
    std::vector<StateWord> successors;
    /// The states that must be learnt first, or have no choice.
    std::vector<StateWord> waiting;
    std::vector<ChoiceMemory::Flip> flips;
    std::uint32_t last_command = 0;
    std::size_t most_successors = 0;
    std::uint64_t states = 0;
    std::uint64_t actions = 0;
  };

  bool expand_layer(std::span<const StateWord> layer) {
    waiting_.clear();
    const bool may_reach_limit =
        space_.size() + most_successors_ * layer.size() > options_.max_states;
    may_reach_limit ? waiting_.assign(layer.begin(), layer.end()) : expand_known(layer);
    std::ranges::sort(waiting_);
    for (const StateWord state : waiting_) {
      std::optional<std::uint32_t> choices = expand(state, expansion_);
      if (!choices) {
        // Learning a state costs more than exploring it plainly.
        if (memory_.effort() > 100'000 + transitions_ / 4 || !memory_.learn(state)) return false;
        choices = expand(state, expansion_);
      }
      if (may_reach_limit || expansion_.successors.size() >= successors_per_job) take(expansion_);
      if (choices == 0) note_deadlock(program_, table_.values_of(state), findings_);
    }
    take(expansion_);
    return true;
  }

  void expand_known(std::span<const StateWord> layer) {
    const std::size_t states_per_job =
        1 + successors_per_job * (expanded_ + 1) / (transitions_ + expanded_ + 1);
    const std::size_t jobs = (layer.size() - 1) / states_per_job + 1;
    expansions_.resize(2 * std::size_t{thread_count()});
    parallel_pipeline(
        jobs, jobs < 3 || thread_count() < 2 ? 1 : expansions_.size(),
        [&](std::size_t job, std::size_t slot) {
          const auto states = layer.subspan(job * states_per_job);
          for (const StateWord state : states.first(std::min(states.size(), states_per_job))) {
            // One state may have millions of transitions, which must not pile up.
            if (expansions_[slot].successors.size() > 64 * successors_per_job ||
                expand(state, expansions_[slot]).value_or(0) == 0)
              expansions_[slot].waiting.push_back(state);
          }
        },
        [&](std::size_t slot) {
          waiting_.insert(waiting_.end(), expansions_[slot].waiting.begin(),
                          expansions_[slot].waiting.end());
          expansions_[slot].waiting.clear();
          take(expansions_[slot]);
        });
  }

  /// The number of its choices, if it is known.
  std::optional<std::uint32_t> expand(StateWord state, Expansion& expansion) const {
    const std::size_t before = expansion.successors.size();
    std::uint32_t choices = 0;
    const std::uint32_t player = memory_.recall(
        state, expansion.flips, [&](std::uint32_t command, std::uint32_t, Flips flips) {
          if (choices++ == 0) expansion.last_command = command;
          for (const auto& flip : flips) expansion.successors.push_back(state ^ flip.bits);
        });
    if (player == none) {
      expansion.successors.resize(before);
      return std::nullopt;
    }
    expansion.most_successors =
        std::max(expansion.most_successors, expansion.successors.size() - before);
    expansion.actions += std::max(choices, 1U);
    ++expansion.states;
    return choices;
  }

  void take(Expansion& expansion) {
    // The prefetch distance: about as many cache misses as can overlap.
    constexpr std::size_t ahead = 24;
    std::vector<StateWord>& successors = expansion.successors;
    const std::uint64_t slices_before = expanded_ / slice_size;
    expanded_ += std::exchange(expansion.states, 0);
    actions_ += std::exchange(expansion.actions, 0);
    transitions_ += successors.size();
    // Choices may still be merged, so a small model is left to the exact count.
    if (transitions_ > std::max(most_transitions_, transitions_counted_exactly))
      refuse_transitions(program_.source.name(), options_);
    most_successors_ = std::max(most_successors_, expansion.most_successors);
    // The monitor is also asked by transitions, since one state may have millions.
    options_.monitor.check();
    if (expanded_ / slice_size > slices_before) options_.monitor.report("exploring", expanded_, 0);
    std::size_t count = 0;
    for (std::size_t place = 0; place < successors.size(); ++place) {
      space_.prefetch(successors[std::min(place + ahead, successors.size() - 1)]);
      const StateWord state = successors[count] = successors[place];
      count += space_.add(state) ? 1 : 0;
    }
    next_layer_.insert(next_layer_.end(), successors.data(), successors.data() + count);
    successors.clear();
    if (count > 0 && space_.size() > std::min(options_.max_states, largest_game_size))
      refuse_as_too_large(program_.source.place(program_.commands[expansion.last_command].offset),
                          options_);
  }

  void fill(std::span<const StateWord> states, Slice& slice) const {
    slice.states.clear();
    slice.choices.clear();
    slice.successors.clear();
    slice.branches.clear();
    for (const StateWord state : states) {
      const std::uint32_t player = memory_.recall(
          state, slice.flips, [&](std::uint32_t command, std::uint32_t label, Flips flips) {
            slice.choices.push_back(
                {command, label, {size32(slice.branches), size32(slice.branches) + size32(flips)}});
            for (const auto& flip : flips) {
              slice.successors.push_back(state ^ flip.bits);
              slice.branches.push_back({none, flip.probability});
            }
          });
      slice.states.emplace_back(player, size32(slice.choices));
    }
    for (std::size_t index = 0; index < slice.branches.size(); ++index) {
      space_.prefetch(slice.successors[std::min(index + 32, slice.branches.size() - 1)]);
      slice.branches[index].successor = space_.number_of(slice.successors[index]);
    }
  }

  void lay_out(std::span<const StateWord> states) {
    assembler_.reserve(states.size(), actions_,
                       std::min(transitions_ + states.size(), largest_game_size));
    const Prefault prefault({assembler_.spare_memory()});
    StateWriter writer(program_, assembler_);
    parallel_pipeline<Slice>(
        slice_count(size32(states)),
        [&](std::size_t index, Slice& slice) {
          const IndexRange range = slice_of(size32(states), index);
          fill(states.subspan(range.first, range.size()), slice);
        },
        [&](const Slice& slice) {
          std::uint32_t first = 0;
          for (const auto& [player, last] : slice.states) {
            writer.add_state(player, std::span(slice.choices).subspan(first, last - first),
                             slice.branches);
            first = last;
          }
          options_.monitor.report("arranging", assembler_.state_count(), states.size());
        });
  }

  const Program& program_;
  const ReadOptions& options_;
  std::uint64_t most_transitions_ = transition_limit(options_);
  Findings& findings_;
  StateTable table_;
  Assembler assembler_;
  Decider decider_;
  ChoiceMemory memory_;
  StateSpace space_;
  std::vector<StateWord> waiting_;
  Expansion expansion_;
  std::vector<Expansion> expansions_;
  std::vector<StateWord> next_layer_;
  std::size_t most_successors_ = 0;
  std::uint64_t expanded_ = 0;
  std::uint64_t actions_ = 0;
  std::uint64_t transitions_ = 0;
};

}  // namespace

std::optional<Arena> explore_words(const Program& program, const ReadOptions& options,
                                   Findings& findings) {
  // With more, each state has commands of its own.
  constexpr std::size_t most_commands = 10'000;
  StateTable layout(program.variables);
  if (!layout.fits_one_word() || program.commands.size() > most_commands ||
      !program.transients.empty())
    return std::nullopt;
  Findings own = findings;
  std::optional<Arena> arena = WordExplorer(program, std::move(layout), options, own).run();
  if (arena) findings = std::move(own);
  return arena;
}

}  // namespace ssggen::symbolic
