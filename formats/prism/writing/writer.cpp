// One module with one variable, the state's number. Players own action labels, which are reused
// from state to state because PRISM-games loads that faster.
#include <algorithm>

#include "formats/dialect.hpp"
#include "formats/format_table.hpp"
#include "formats/prism/writing/spelling.hpp"
#include "formats/writing/probability_texts.hpp"
#include "support/fail.hpp"

namespace ssggen {
namespace {

void write_players(const GameOutline& outline, Dialect dialect, OutputFile& out) {
  out << "\n";
  for (const std::uint32_t player : {0U, 1U}) {
    out << "player P" << player + 1;
    for (std::uint32_t label = 1; label <= outline.most_actions[player]; ++label) {
      out << (label > 1 ? ", [" : " [") << (player == 0 ? "a" : "b") << label << "]";
    }
    // Storm refuses an empty block. The module has no unlabelled command, so it gives no state.
    if (outline.most_actions[player] == 0 && dialect == Dialect::storm) out << " game";
    out << " endplayer\n";
  }
}

void write_commands(const GamePart& part, const GameOutline& outline, ModelType type,
                    const Monitor& monitor, OutputFile& out) {
  const GameData& data = part.game.data();
  const Arena& moves = data.unmasked();
  const Graph& graph = moves.graph;
  const auto texts = probability_texts(
      moves, [](const Rational& p) { return Snippet(prism::number_text(p) + ":(s'="); });
  const std::array openings = {Snippet("  [a"), Snippet(type == ModelType::smg ? "  [b" : "  [a")};
  const std::array closings = {Snippet(") + "), Snippet(");\n")};
  write_rows(part, outline, monitor, out, [&](IndexRange states, TextBuffer& text) {
    // Copies, since any character that is written might change the originals.
    const State offset = part.offset;
    const State* const successors = graph.successors.data();
    const ProbabilityId* const ids = moves.probability_ids.data();
    const Snippet* const text_of = texts.data();
    for (const State state : states) {
      std::uint32_t label = 0;
      for (const Action action : graph.actions(state)) {
        text << openings[data.is_maximizer(state) ? 0 : 1] << ++label << "] s=" << offset + state
             << " -> ";
        const IndexRange transitions = graph.transitions(action);
        for (const Transition transition : transitions) {
          text << text_of[ids[transition]] << offset + successors[transition]
               << closings[transition + 1 < transitions.last ? 0 : 1];
        }
      }
    }
  });
}

}  // namespace

void write_prism(const GameOutline& outline, const GameParts& parts, ModelType type,
                 const WriteOptions& options, OutputFile& out) {
  if (outline.states > std::numeric_limits<std::int32_t>::max()) {
    fail<OutputError>("the PRISM language cannot number so many states; use --format explicit");
  }
  out << comments_text(options) << name_of(type) << "\n";
  if (type == ModelType::smg) write_players(outline, dialect_named(options.dialect), out);
  // PRISM refuses a range of one value.
  out << "\nmodule game\n  s : [0.." << std::max(outline.states - 1, 1U) << "]";
  if (outline.initial_states.size() == 1) out << " init " << outline.initial_states[0];
  out << ";\n\n";
  parts([&](const GamePart& part) { write_commands(part, outline, type, options.monitor, out); });
  out << "endmodule\n\nlabel \"target\" = ";
  out << prism::condition_text(outline.targets);
  out << ";\n";
  if (outline.initial_states.size() == 1) return;
  std::vector<IndexRange> initial;
  for (const State state : outline.initial_states) add_to_runs(state, initial);
  out << "\ninit ";
  out << prism::condition_text(initial);
  out << " endinit\n";
}

}  // namespace ssggen
