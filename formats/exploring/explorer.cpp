// Breadth-first search, and then a renumbering.
#include "formats/exploring/explorer.hpp"

#include <algorithm>

#include "formats/exploring/choice_finder.hpp"
#include "formats/exploring/initial_states.hpp"

namespace ssggen::symbolic {
namespace {

constexpr std::size_t many_branches = 256;

/// The reachable states, numbered in the order in which they are found.
struct Exploration {
  StateTable states;
  /// The first states are the initial ones.
  std::uint32_t initial_count = 0;
  /// Each state's place in the order of exploring, which the assembler follows.
  std::vector<std::uint32_t> places;
  Assembler assembler;
};

class Explorer {
 public:
  Explorer(const Program& program, const ReadOptions& options, Decider& decider, Findings& findings)
      : program_(program),
        source_(program.source),
        options_(options),
        findings_(findings),
        found_{StateTable(program.variables)},
        decider_(decider),
        finder_(program, found_.states, found_.assembler.numbers(), decider_, findings),
        writer_(program, found_.assembler) {}

  Exploration run() && {
    std::vector<State> answered;
    for_each_initial_state(program_, decider_, options_, [&](const Valuation& values) {
      found_.states.request(values);
      found_.states.answer_requests(answered);
    });
    found_.initial_count = found_.states.size();
    // Each layer in the order of its values: a flat file is then read front to back, not at random.
    std::vector<std::pair<std::uint64_t, State>> layer;
    while (found_.places.size() < found_.states.size()) {
      layer.clear();
      for (const State state : IndexRange{size32(found_.places), found_.states.size()})
        layer.emplace_back(found_.states.sort_key(state), state);
      std::sort(layer.begin(), layer.end());
      found_.places.resize(found_.states.size());
      for (const auto& entry : layer) explore_state(entry.second);
    }
    return std::move(found_);
  }

 private:
  void explore_state(State state) {
    found_.places[state] = found_.assembler.state_count();
    const std::vector<Choice>& choices = finder_.find(state);
    if (found_.states.size() > options_.max_states && !choices.empty()) {
      refuse_as_too_large(source_.place(program_.commands[choices[0].command].offset), options_);
    }
    if (choices.empty()) note_deadlock(program_, finder_.values(), findings_);
    writer_.add_state(finder_.owner(), choices, finder_.branches());
    if (found_.assembler.transition_count() > most_transitions_)
      refuse_transitions(source_.name(), options_);
    options_.monitor.tick("exploring", found_.places[state], 0);
    // The monitor is also asked by transitions, since one state may have millions.
    if (finder_.branches().size() >= many_branches) options_.monitor.check();
  }

  const Program& program_;
  const Source& source_;
  const ReadOptions& options_;
  std::uint64_t most_transitions_ = transition_limit(options_);
  Findings& findings_;
  Exploration found_;
  Decider& decider_;
  ChoiceFinder finder_;
  StateWriter writer_;
};

/// Numbers the states in the order of their variables' values, as PRISM does.
Arena in_sorted_order(Exploration& explored, const Monitor& monitor) {
  std::vector<State> old_numbers = explored.states.sort();
  std::vector<State> new_numbers(old_numbers.size());
  for (const State state : IndexRange{0, size32(old_numbers)})
    new_numbers[old_numbers[state]] = state;

  Arena found = std::move(explored.assembler).finish({});
  const StateSet& deadlocks = found.labels["deadlock"];
  Assembler sorted;
  sorted.reserve(found.graph.state_count(), found.graph.action_count(),
                 found.graph.transition_count());
  std::vector<Branch> branches;
  for (State& number : old_numbers) number = explored.places[number];
  for (const State state : IndexRange{0, size32(old_numbers)}) {
    found.graph.prefetch_ahead(old_numbers, state);
    const std::uint32_t old = old_numbers[state];
    for (const Action action : deadlocks[old] ? IndexRange() : found.graph.actions(old)) {
      branches.clear();
      for (const Transition transition : found.graph.transitions(action)) {
        branches.push_back(
            {new_numbers[found.graph.successors[transition]], found.probability_ids[transition]});
      }
      sorted.add_action(branches);
      sorted.label_action(found.action_labels.index_of(action));
    }
    sorted.close_state(found.players[old]);
    monitor.tick("arranging", state, old_numbers.size());
  }
  std::vector<State> initial(new_numbers.begin(), new_numbers.begin() + explored.initial_count);
  std::sort(initial.begin(), initial.end());
  Arena arena = std::move(sorted).finish(std::move(initial));
  arena.probabilities = std::move(found.probabilities);
  arena.action_labels.blends = std::move(found.action_labels.blends);
  return arena;
}

}  // namespace

Arena explore(const Program& program, const ReadOptions& options, Findings& findings) {
  Decider decider(program.code, program.variables, options, findings);
  Exploration explored = Explorer(program, options, decider, findings).run();
  Arena arena = in_sorted_order(explored, options.monitor);
  add_names(program, std::move(explored.states), decider, arena);
  return arena;
}

}  // namespace ssggen::symbolic
