// One module, whose first variable is the state's number. Guards test only that, and any others
// follow it. Players own action labels, which are reused from state to state because PRISM-games
// loads that faster.
#include <algorithm>

#include "formats/dialect.hpp"
#include "formats/prism/writing/spelling.hpp"
#include "formats/writing/probability_texts.hpp"
#include "formats/writing/writers.hpp"
#include "support/fail.hpp"

namespace ssggen {
namespace {

/// The variables behind the state's number.
IndexRange followers_of(const WrittenNames& names) {
  const bool first_is_number =
      !names.variables.empty() && names.variables[0].name == names.state_number;
  return {first_is_number ? 1U : 0U, size32(names.variables)};
}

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

void write_declarations(const GameOutline& outline, OutputFile& out) {
  const WrittenNames& names = outline.names;
  const bool has_one_start = outline.initial_states.size() == 1;
  // PRISM refuses a range of one value.
  out << "  " << names.state_number << " : [0.." << std::max(outline.states - 1, 1U) << "]";
  if (has_one_start) out << " init " << outline.initial_states[0];
  out << ";\n";
  for (const std::uint32_t index : followers_of(names)) {
    auto [name, is_boolean, low, high] = names.variables[index];
    if (low == high) high < INT32_MAX ? ++high : --low;
    out << "  " << name << " : " << (is_boolean ? "bool" : fmt::format("[{}..{}]", low, high));
    if (has_one_start)
      out << " init " << names.text_of(index, names.value(outline.initial_states[0], index));
    out << ";\n";
  }
}

/// Spells the assignments to the followers that a transition changes.
class FollowerUpdates {
 public:
  explicit FollowerUpdates(const WrittenNames& names)
      : names_(names), followers_(followers_of(names)) {
    for (const Variable& variable : names.variables)
      openings_.emplace_back(")&(" + variable.name + "'=");
  }

  [[gnu::always_inline]] void add(State source, State successor, TextBuffer& text) const {
    for (const std::uint32_t index : followers_) {
      const std::int32_t value = names_.value(successor, index);
      if (value == names_.value(source, index)) continue;
      text << openings_[index];
      if (value < 0 || names_.variables[index].is_boolean) {
        text << names_.text_of(index, value);
      } else {
        text << static_cast<std::uint32_t>(value);
      }
    }
  }

 private:
  const WrittenNames& names_;
  IndexRange followers_;
  std::vector<Snippet> openings_;
};

void write_commands(const GamePart& part, const GameOutline& outline, ModelType type,
                    const Monitor& monitor, OutputFile& out) {
  const GameData& data = part.game.data();
  const Arena& moves = data.masked_arena();
  const Graph& graph = moves.graph;
  const std::string& number = outline.names.state_number;
  const auto texts = probability_texts(moves, [&](const Rational& probability) {
    return Snippet(prism::number_text(probability) + ":(" + number + "'=");
  });
  const std::array openings = {Snippet("  [a"), Snippet(type == ModelType::smg ? "  [b" : "  [a")};
  const Snippet guard("] " + number + "=");
  const std::array closings = {Snippet(") + "), Snippet(");\n")};
  const FollowerUpdates updates(outline.names);
  write_rows(part, outline, monitor, out, [&](IndexRange states, TextBuffer& text) {
    // Copies, since any character that is written might change the originals.
    const State offset = part.offset;
    const State* const successors = graph.successors.data();
    const ProbabilityId* const ids = moves.probability_ids.data();
    const Snippet* const text_of = texts.data();
    const bool has_followers = !followers_of(outline.names).empty();
    for (const State state : states) {
      std::uint32_t label = 0;
      for (const Action action : graph.actions(state)) {
        text << openings[data.is_maximizer(state) ? 0 : 1] << ++label << guard << offset + state
             << " -> ";
        const IndexRange transitions = graph.transitions(action);
        for (const Transition transition : transitions) {
          text << text_of[ids[transition]] << offset + successors[transition];
          if (has_followers) updates.add(state, successors[transition], text);
          text << closings[transition + 1 < transitions.last ? 0 : 1];
        }
      }
    }
  });
}

/// A search tree, since a long disjunction overflows PRISM's stack.
void write_valuations(std::span<const State> states, const WrittenNames& names, OutputFile& out) {
  if (states.size() > 1) {
    const std::size_t half = states.size() / 2;
    out << "(" << names.state_number << "<" << states[half] << " ? ";
    write_valuations(states.first(half), names, out);
    out << " :\n  ";
    write_valuations(states.subspan(half), names, out);
    out << ")";
    return;
  }
  out << "(" << names.state_number << "=" << states[0];
  for (const std::uint32_t index : followers_of(names)) {
    out << " & " << names.variables[index].name << "="
        << names.text_of(index, names.value(states[0], index));
  }
  out << ")";
}

void write_init_block(const GameOutline& outline, OutputFile& out) {
  out << "\ninit ";
  if (followers_of(outline.names).empty()) {
    std::vector<IndexRange> initial;
    for (const State state : outline.initial_states) add_to_runs(state, initial);
    out << prism::condition_text(initial, outline.names.state_number);
  } else {
    write_valuations(outline.initial_states, outline.names, out);
  }
  out << " endinit\n";
}

}  // namespace

void write_prism(const GameOutline& outline, const GameParts& parts, ModelType type,
                 const WriteOptions& options, OutputFile& out) {
  if (outline.states > std::numeric_limits<std::int32_t>::max()) {
    fail<OutputError>("the PRISM language cannot number so many states; use --format explicit");
  }
  out << comments_text(options) << name_of(type) << "\n";
  if (type == ModelType::smg) write_players(outline, dialect_named(options.dialect), out);
  out << "\nmodule game\n";
  write_declarations(outline, out);
  out << "\n";
  parts([&](const GamePart& part) { write_commands(part, outline, type, options.monitor, out); });
  const std::string& number = outline.names.state_number;
  out << "endmodule\n\nlabel \"target\" = " << prism::condition_text(outline.targets, number)
      << ";\n";
  for (const auto& [name, states] : outline.names.labels)
    out << "label \"" << name << "\" = " << prism::condition_text(*states, number) << ";\n";
  if (outline.initial_states.size() > 1) write_init_block(outline, out);
}

}  // namespace ssggen
