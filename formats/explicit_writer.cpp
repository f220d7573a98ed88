// .tra and .lab as PRISM-games 3.2 reads them: no comments and no fractions.
#include "formats/format_table.hpp"
#include "formats/probability_texts.hpp"
#include "support/numbers.hpp"

namespace ssggen {

void write_transitions(const Game& game, ModelType type, const WriteOptions& options,
                       OutputFile& out) {
  const GameData& data = game.data();
  const Arena& moves = data.unmasked();
  const Graph& graph = moves.graph;
  const auto texts = probability_texts(moves, [](const Rational& probability) {
    const auto decimal = finite_decimal(probability);
    return decimal ? *decimal : rounded_decimal(probability, 17);
  });

  const bool has_players = type == ModelType::smg;
  const bool has_choices = type != ModelType::dtmc;
  out << graph.state_count() << (has_players ? ":2 " : " ");
  if (has_choices) out << graph.action_count() << " ";
  out << graph.transition_count() << "\n";
  for (const State state : graph.states()) {
    const std::string_view player = !has_players ? " " : data.is_maximizer(state) ? ":0 " : ":1 ";
    const IndexRange actions = graph.actions(state);
    for (const Action action : actions) {
      for (const Transition transition : graph.transitions(action)) {
        out << state << player;
        if (has_choices) out << action - actions.first << " ";
        out << graph.successors[transition] << " " << texts[moves.probability_ids[transition]]
            << "\n";
      }
    }
    options.monitor.tick("writing", state, graph.state_count());
  }
}

std::string labels_text(const Game& game) {
  std::string text(label_header);
  const StateSet initial = initial_set_of(game);
  for (const State state : game.states()) {
    const bool is_initial = initial[state];
    if (!is_initial && !game.is_target(state)) continue;
    text += std::to_string(state) + ":" + (is_initial ? " 0" : "") +
            (game.is_target(state) ? " 2\n" : "\n");
  }
  return text;
}

}  // namespace ssggen
