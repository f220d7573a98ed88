// .tra and .lab as PRISM-games 3.2 reads them: no comments and no fractions.
#include "formats/format_table.hpp"
#include "formats/probability_texts.hpp"
#include "support/numbers.hpp"

namespace ssggen {

void write_transitions(const Game& game, const WriteOptions& options, OutputFile& out) {
  const GameData& data = game.data();
  const Arena& moves = data.unmasked();
  const Graph& graph = moves.graph;
  const auto texts = probability_texts(moves, [](const Rational& probability) {
    const auto decimal = finite_decimal(probability);
    return decimal ? *decimal : rounded_decimal(probability, 17);
  });

  out << graph.state_count() << ":2 " << graph.action_count() << " " << graph.transition_count()
      << "\n";
  for (const State state : graph.states()) {
    const IndexRange actions = graph.actions(state);
    for (const Action action : actions) {
      for (const Transition transition : graph.transitions(action)) {
        out << state << (data.is_maximizer(state) ? ":0 " : ":1 ") << action - actions.first << " "
            << graph.successors[transition] << " " << texts[moves.probability_ids[transition]]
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
