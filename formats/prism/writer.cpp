// One module with one variable, the state's number. Players own action labels, which are reused
// from state to state because PRISM-games loads that faster.
#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "formats/format_table.hpp"
#include "formats/probability_texts.hpp"
#include "support/fail.hpp"
#include "support/numbers.hpp"

namespace ssggen {
namespace {

std::string spell(const Rational& probability) {
  if (auto decimal = finite_decimal(probability)) return std::move(*decimal);
  // Both parts must be finite as doubles, so very long ones get a decimal point.
  if (const std::size_t digits = probability.get_den().get_str().size();
      digits > std::numeric_limits<double>::max_exponent10) {
    const Rational scale = power_of_ten(digits - 1);
    return exact_text(probability.get_num() / scale) + "/" +
           exact_text(probability.get_den() / scale);
  }
  // PRISM's integers have 32 bits; beyond that, the two parts are written as doubles.
  const char* const suffix = probability.get_den().fits_sint_p() ? "" : ".0";
  return fmt::format("{}{}/{}{}", probability.get_num().get_str(), suffix,
                     probability.get_den().get_str(), suffix);
}

void write_players(const GameData& data, OutputFile& out) {
  const Graph& graph = data.graph;
  std::array<std::uint32_t, 2> most_actions = {0, 0};
  for (const State state : graph.states()) {
    std::uint32_t& most = most_actions[data.is_maximizer(state) ? 0 : 1];
    most = std::max(most, graph.actions(state).size());
  }
  for (const std::uint32_t player : {0U, 1U}) {
    out << "player P" << player + 1;
    for (std::uint32_t label = 1; label <= most_actions[player]; ++label) {
      out << (label > 1 ? ", [" : " [") << (player == 0 ? "a" : "b") << label << "]";
    }
    out << " endplayer\n";
  }
}

std::vector<IndexRange> runs_of(const StateSet& states) {
  std::vector<IndexRange> runs;
  for (const State state : IndexRange{0, size32(states)}) {
    if (!states[state]) continue;
    if (runs.empty() || runs.back().last != state) runs.push_back({state, state});
    ++runs.back().last;
  }
  return runs;
}

/// Many runs become a search tree: a long disjunction is slow, and overflows PRISM's stack.
void write_membership(std::span<const IndexRange> runs, OutputFile& out) {
  constexpr std::size_t longest_disjunction = 8;
  if (runs.empty()) out << "false";
  if (runs.size() > longest_disjunction) {
    const std::size_t half = runs.size() / 2;
    out << "(s<" << runs[half].first << " ? ";
    write_membership(runs.first(half), out);
    out << " :\n  ";
    write_membership(runs.subspan(half), out);
    out << ")";
    return;
  }
  for (const IndexRange& run : runs) {
    if (&run != runs.data()) out << " | ";
    if (run.size() == 1) {
      out << "s=" << run.first;
    } else {
      out << "(s>=" << run.first << " & s<=" << run.last - 1 << ")";
    }
  }
}

}  // namespace

void write_prism(const Game& game, const WriteOptions& options, OutputFile& out) {
  const GameData& data = game.data();
  const Arena& moves = data.unmasked();
  const Graph& graph = moves.graph;
  if (graph.state_count() > std::numeric_limits<std::int32_t>::max()) {
    fail<OutputError>("the PRISM language cannot number so many states; use --format explicit");
  }
  const auto texts = probability_texts(moves, [](const Rational& p) { return spell(p) + ":(s'="; });

  write_comments(options, out);
  out << "smg\n\n";
  write_players(data, out);
  // PRISM refuses a range of one value.
  out << "\nmodule game\n  s : [0.." << std::max(graph.state_count() - 1, 1U) << "]";
  if (data.initial_states().size() == 1) out << " init " << data.initial_state();
  out << ";\n\n";
  for (const State state : graph.states()) {
    std::uint32_t label = 0;
    for (const Action action : graph.actions(state)) {
      out << (data.is_maximizer(state) ? "  [a" : "  [b") << ++label << "] s=" << state << " -> ";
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
  write_membership(runs_of(data.question.targets), out);
  out << ";\n";
  if (data.initial_states().size() == 1) return;
  out << "\ninit ";
  write_membership(runs_of(initial_set_of(game)), out);
  out << " endinit\n";
}

}  // namespace ssggen
