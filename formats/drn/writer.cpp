#include "formats/format_table.hpp"
#include "formats/probability_texts.hpp"
#include "support/numbers.hpp"

namespace ssggen {

void write_drn(const Game& game, ModelType type, const WriteOptions& options, OutputFile& out) {
  const Arena& moves = game.data().unmasked();
  const auto texts = probability_texts(moves, exact_text);
  const StateSet is_initial = initial_set_of(game);
  write_comments(options, out);
  out << (type == ModelType::dtmc ? "@type: DTMC" : "@type: MDP")
      << "\n@parameters\n\n@reward_models\n\n@nr_states\n"
      << game.state_count() << "\n@nr_choices\n"
      << game.action_count() << "\n@model\n";
  for (const State state : game.states()) {
    out << "state " << state << (is_initial[state] ? " init" : "")
        << (game.is_target(state) ? " target\n" : "\n");
    const IndexRange actions = game.actions(state);
    for (const Action action : actions) {
      out << "\taction " << action - actions.first << "\n";
      for (const Transition transition : moves.graph.transitions(action)) {
        out << "\t\t" << moves.graph.successors[transition] << " : "
            << texts[moves.probability_ids[transition]] << "\n";
      }
    }
    options.monitor.tick("writing", state, game.state_count());
  }
}

}  // namespace ssggen
