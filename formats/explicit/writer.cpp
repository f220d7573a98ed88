// .tra and .lab without comments or fractions, so that any importer reads them.
#include "formats/format_table.hpp"
#include "formats/writing/probability_texts.hpp"
#include "support/numbers.hpp"

namespace ssggen {
namespace {

void write_part(const GamePart& part, const GameOutline& outline, ModelType type,
                const Monitor& monitor, OutputFile& out) {
  const GameData& data = part.game.data();
  const Arena& moves = data.unmasked();
  const Graph& graph = moves.graph;
  const auto texts = probability_texts(moves, [](const Rational& probability) {
    const auto decimal = finite_decimal(probability);
    return Snippet(" " + (decimal ? *decimal : rounded_decimal(probability, 17)) + "\n");
  });
  const std::array players = {Snippet(type == ModelType::smg ? ":0 " : " "),
                              Snippet(type == ModelType::smg ? ":1 " : " ")};
  write_rows(part, outline, monitor, out, [&](IndexRange states, TextBuffer& text) {
    for (const State state : states) {
      const IndexRange actions = graph.actions(state);
      for (const Action action : actions) {
        for (const Transition transition : graph.transitions(action)) {
          text << part.offset + state << players[data.is_maximizer(state) ? 0 : 1];
          if (type != ModelType::dtmc) text << action - actions.first << " ";
          text << part.offset + graph.successors[transition]
               << texts[moves.probability_ids[transition]];
        }
      }
    }
  });
}

}  // namespace

void write_transitions(const GameOutline& outline, const GameParts& parts, ModelType type,
                       const WriteOptions& options, OutputFile& out) {
  out << outline.states << (type == ModelType::smg ? ":2 " : " ");
  if (type != ModelType::dtmc) out << std::to_string(outline.actions) << " ";
  out << std::to_string(outline.transitions) << "\n";
  parts([&](const GamePart& part) { write_part(part, outline, type, options.monitor, out); });
}

std::string labels_text(const GameOutline& outline) {
  TextBuffer text;
  text << label_header;
  auto initial = outline.initial_states.begin();
  const auto add_initial_before = [&](State end) {
    for (; initial != outline.initial_states.end() && *initial < end; ++initial)
      text << *initial << ": 0\n";
  };
  for (const IndexRange run : outline.targets) {
    for (const State target : run) {
      add_initial_before(target);
      const bool is_initial = initial != outline.initial_states.end() && *initial == target;
      if (is_initial) ++initial;
      text << target << (is_initial ? ": 0 2\n" : ": 2\n");
    }
  }
  add_initial_before(none);
  return std::string(text.view());
}

}  // namespace ssggen
