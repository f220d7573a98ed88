#include "formats/reading/row_parts.hpp"

#include <algorithm>

#include "formats/refusal.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen {

Rational ProbabilityParser::number_in(std::string_view text, State state) const {
  const std::size_t offset = source_.offset_of(text);
  if (text.starts_with('[')) refuse_kind(source_.place(offset), "interval models");
  const auto number = parse_rational(text);
  if (!number || *number < 0) {
    source_.fail_at(offset, "in state {}, the probability {} is {}", state, quote(text),
                    number ? "negative" : "no number such as 0.25 or 1/4");
  }
  return *number;
}

std::vector<State> distinct(std::vector<State> states) {
  std::sort(states.begin(), states.end());
  states.erase(std::unique(states.begin(), states.end()), states.end());
  return states;
}

Arena finish_with_labels(Assembler&& assembler, const LabelLists& labels) {
  Arena arena = std::move(assembler).finish(distinct(labels.at("init")));
  for (const auto& [name, states] : labels) {
    StateSet& holds = arena.labels[name];
    holds.resize(arena.graph.state_count());
    for (const State state : states) holds[state] = true;
  }
  return arena;
}

}  // namespace ssggen
