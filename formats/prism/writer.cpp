// One module with one variable, the state's number. Players own action labels, which are reused
// from state to state because PRISM-games loads that faster.
#include <algorithm>
#include <array>

#include "formats/format_table.hpp"
#include "formats/prism/spelling.hpp"
#include "formats/probability_texts.hpp"
#include "support/fail.hpp"

namespace ssggen {
namespace {

void write_players(const GameData& data, OutputFile& out) {
  const Graph& graph = data.graph;
  std::array<std::uint32_t, 2> most_actions = {0, 0};
  for (const State state : graph.states()) {
    std::uint32_t& most = most_actions[data.is_maximizer(state) ? 0 : 1];
    most = std::max(most, graph.actions(state).size());
  }
  out << "\n";
  for (const std::uint32_t player : {0U, 1U}) {
    out << "player P" << player + 1;
    for (std::uint32_t label = 1; label <= most_actions[player]; ++label) {
      out << (label > 1 ? ", [" : " [") << (player == 0 ? "a" : "b") << label << "]";
    }
    out << " endplayer\n";
  }
}

}  // namespace

void write_prism(const Game& game, ModelType type, const WriteOptions& options, OutputFile& out) {
  const GameData& data = game.data();
  const Arena& moves = data.unmasked();
  const Graph& graph = moves.graph;
  if (graph.state_count() > std::numeric_limits<std::int32_t>::max()) {
    fail<OutputError>("the PRISM language cannot number so many states; use --format explicit");
  }
  const auto texts = probability_texts(
      moves, [](const Rational& p) { return prism::probability_text(p) + ":(s'="; });

  write_comments(options, out);
  out << name_of(type) << "\n";
  if (type == ModelType::smg) write_players(data, out);
  // PRISM refuses a range of one value.
  out << "\nmodule game\n  s : [0.." << std::max(graph.state_count() - 1, 1U) << "]";
  if (data.initial_states().size() == 1) out << " init " << data.initial_state();
  out << ";\n\n";
  for (const State state : graph.states()) {
    std::uint32_t label = 0;
    for (const Action action : graph.actions(state)) {
      out << (data.is_maximizer(state) || type != ModelType::smg ? "  [a" : "  [b") << ++label
          << "] s=" << state << " -> ";
      const IndexRange transitions = graph.transitions(action);
      for (const Transition transition : transitions) {
        out << texts[moves.probability_ids[transition]] << graph.successors[transition]
            << (transition + 1 < transitions.last ? std::string_view(") + ")
                                                  : std::string_view(");\n"));
      }
    }
    options.monitor.tick("writing", state, graph.state_count());
  }
  out << "endmodule\n\nlabel \"target\" = ";
  out << prism::condition_text(data.question.targets);
  out << ";\n";
  if (data.initial_states().size() == 1) return;
  out << "\ninit ";
  out << prism::condition_text(initial_set_of(game));
  out << " endinit\n";
}

}  // namespace ssggen
