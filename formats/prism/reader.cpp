#include <algorithm>

#include "formats/prism/command_parser.hpp"
#include "formats/prism/explorer.hpp"
#include "formats/prism/model_parser.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

prism::Program program_of(prism::Syntax& syntax, const Input& input) {
  try {
    prism::parse_model(syntax);
    return prism::link_program(syntax, input);
  } catch (const InputError&) {
    // A slip in a command that was skipped, such as a missing semicolon, may be the real cause.
    prism::CommandParser parser(syntax);
    for (const std::uint32_t offset : syntax.command_offsets) parser.parse(offset);
    throw;
  }
}

/// Numbers the states in the order of their variables' values, as PRISM does.
Arena in_sorted_order(prism::Exploration explored) {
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
  }
  std::vector<State> initial(new_numbers.begin(), new_numbers.begin() + explored.initial_count);
  std::sort(initial.begin(), initial.end());
  Arena arena = std::move(sorted).finish(std::move(initial));
  arena.probabilities = std::move(found.probabilities);
  for (const auto& [name, holds] : explored.labels) {
    StateSet& label = arena.labels[name] = StateSet(holds.size(), false);
    for (const State state : arena.graph.states()) {
      if (holds[old_numbers[state]]) label[state] = true;
    }
  }
  arena.action_labels.names = std::move(explored.action_names);
  arena.variables = Lazy<StateTable>(std::move(explored.states));
  return arena;
}

void name_players(const prism::Syntax& syntax, Arena& arena) {
  arena.player_count = syntax.type == ModelType::dtmc ? 0 : 1;
  if (syntax.type != ModelType::smg || syntax.players.empty()) return;
  arena.player_names = names_of(syntax.players);
  arena.player_count = size32(syntax.players);
}

prism::Exploration explore(const std::shared_ptr<prism::Syntax>& syntax, const Input& input) {
  const prism::Program program = program_of(*syntax, input);
  if (input.check_outline) {
    Arena outline = Assembler().finish({});
    name_players(*syntax, outline);
    outline.variables = Lazy<StateTable>(StateTable(program.variables));
    input.check_outline(Model(std::move(outline), syntax));
  }
  return prism::explore(program, input.options, input.findings);
}

}  // namespace

Model read_prism(Input input) {
  const auto syntax =
      std::make_shared<prism::Syntax>(Source(display_name(input.path), std::move(input.bytes)));
  Arena arena = in_sorted_order(explore(syntax, input));
  arena.is_rounded = input.findings.has(Findings::rounded_probability);
  name_players(*syntax, arena);
  return Model(std::move(arena), syntax);
}

}  // namespace ssggen
