// .tra, .lab and .sta without comments or fractions, so that any importer reads them.
#include <utility>

#include "formats/writing/probability_texts.hpp"
#include "formats/writing/writers.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

void write_part(const GamePart& part, const GameOutline& outline, ModelType type,
                const Monitor& monitor, OutputFile& out) {
  const GameData& data = part.game.data();
  const Arena& moves = data.masked_arena();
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
  constexpr std::uint32_t init = 0;
  constexpr std::uint32_t target = 2;
  TextBuffer text;
  text << label_header;
  std::vector<std::pair<State, std::uint32_t>> marks;
  for (const State state : outline.initial_states) marks.emplace_back(state, init);
  for (const IndexRange run : outline.targets) {
    for (const State state : run) marks.emplace_back(state, target);
  }
  std::uint32_t number = target;
  for (const auto& [name, states] : outline.names.labels) {
    text << " " << ++number << "=\"" << name << "\"";
    for (const State state : members_of(*states)) marks.emplace_back(state, number);
  }
  std::ranges::sort(marks);
  State last = none;
  for (const auto& [state, label] : marks) {
    if (std::exchange(last, state) != state) text << "\n" << state << ":";
    text << " " << label;
  }
  return std::string((text << "\n").view());
}

void write_variables(const Game& game, const WrittenNames& names, OutputFile& out) {
  out << "(" << join(names_of(names.variables), ",") << ")\n";
  write_rows(
      {game}, {.states = game.state_count()}, {}, out, [&](IndexRange states, TextBuffer& text) {
        for (const State state : states) {
          text << state;
          for (const std::uint32_t index : IndexRange{0, size32(names.variables)})
            text << (index == 0 ? ":(" : ",") << names.text_of(index, names.value(state, index));
          text << ")\n";
        }
      });
}

}  // namespace ssggen
