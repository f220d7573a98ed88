#include "formats/prism/command_parser.hpp"
#include "formats/prism/explorer.hpp"
#include "formats/prism/model_parser.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

prism::Program program_of(prism::Syntax& syntax, const Input& input) {
  try {
    prism::parse_model(syntax);
    return prism::link_program(syntax, input.constants, input.options.monitor);
  } catch (const InputError&) {
    // A slip in a command that was skipped, such as a missing semicolon, may be the real cause.
    prism::CommandParser parser(syntax);
    for (const std::uint32_t offset : syntax.command_offsets) parser.parse(offset);
    throw;
  }
}

/// Numbers the states in the order of their variables' values, as PRISM does.
Model in_sorted_order(prism::Exploration explored) {
  std::vector<State> old_numbers = explored.states.sort();
  std::vector<State> new_numbers(old_numbers.size());
  for (const State state : IndexRange{0, size32(old_numbers)})
    new_numbers[old_numbers[state]] = state;

  GameData found = std::move(explored.assembler).finish();
  Model model;
  std::vector<bool>& deadlocks = model.labels["deadlock"];
  Assembler sorted;
  sorted.reserve(found.graph.state_count(), found.graph.action_count(),
                 found.graph.transition_count());
  std::vector<Branch> branches;
  for (State& number : old_numbers) number = explored.places[number];
  for (const State state : IndexRange{0, size32(old_numbers)}) {
    found.graph.prefetch_ahead(old_numbers, state);
    const std::uint32_t old = old_numbers[state];
    for (const Action action : found.graph.actions(old)) {
      branches.clear();
      for (const Transition transition : found.graph.transitions(action)) {
        branches.push_back(
            {new_numbers[found.graph.successors[transition]], found.probability_ids[transition]});
      }
      sorted.add_action(branches);
    }
    sorted.close_state(Player::maximizer);
    model.players.push_back(explored.players[old]);
    deadlocks.push_back(explored.deadlocks[old]);
  }
  model.data = std::move(sorted).finish(new_numbers[0]);
  model.data.probabilities = std::move(found.probabilities);
  model.labels["init"].resize(old_numbers.size());
  model.labels["init"][new_numbers[0]] = true;
  model.load_variables = [table = std::move(explored.states)] { return table; };
  return model;
}

}  // namespace

Model read_prism(Input input) {
  const auto syntax =
      std::make_shared<prism::Syntax>(Source(display_name(input.path), std::move(input.bytes)));
  prism::Exploration explored =
      prism::explore(program_of(*syntax, input), input.options, input.findings);
  Model model = in_sorted_order(std::move(explored));
  model.syntax = syntax;
  model.player_count = syntax->type == prism::ModelType::dtmc ? 0 : 1;
  if (syntax->type == prism::ModelType::smg && !syntax->players.empty()) {
    model.player_names = names_of(syntax->players);
    model.player_count = size32(syntax->players);
  }
  return model;
}

}  // namespace ssggen
