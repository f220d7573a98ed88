#include "solver/problem.hpp"

#include "core/graph_analysis/sccs.hpp"

namespace ssggen {

Problem::Problem(const GameData& data, const Monitor& monitor)
    : asked(data),
      reduction(is_discounted(data.property.objective) ? std::optional(DiscountReduction(data))
                                                       : std::nullopt),
      game(reduction ? reduction->game().data() : data),
      predecessors(game.graph),
      graph_analysis(analyze_graph(game, predecessors, monitor)),
      weights(weights_of(game)),
      rewards(game) {
  for (const State state : has_rewards() ? data.graph.states() : IndexRange()) {
    if (value_class(state) != ValueClass::infinite) continue;
    is_risky.resize(data.graph.action_count());
    for (const Predecessors::Edge edge : predecessors.of(state)) is_risky[edge.action] = true;
  }
}

std::vector<double> Problem::decided_values(double of_unknown, double zero) const {
  std::vector<double> values;
  values.reserve(graph_analysis.value_classes.size());
  for (const ValueClass found : graph_analysis.value_classes)
    values.push_back(found == ValueClass::unknown ? of_unknown
                     : found == ValueClass::one   ? zero + 1
                                                  : zero);
  return values;
}

void Problem::restate(Certificate& certificate) const {
  if (is_mirrored()) {
    for (Rational& number : certificate.numbers) number = abs(number);
    for (Certificate::Row& row : certificate.rows) std::swap(row.lower, row.upper);
  }
  if (is_risky.empty()) return;
  const std::uint32_t infinity = size32(certificate.numbers);
  certificate.numbers.emplace_back(-1);
  certificate.infinity = infinity;
  for (const State state : game.graph.states()) {
    if (value_class(state) == ValueClass::infinite)
      certificate.rows[state].lower = certificate.rows[state].upper = infinity;
  }
}

StateGroups Problem::unknown_parts(bool is_topological, const Monitor& monitor) const {
  const std::vector<State> unknown = graph_analysis.unknown_states();
  if (is_topological) return find_sccs(game.graph, unknown, monitor);
  StateGroups whole;
  if (!unknown.empty()) whole.add(unknown);
  return whole;
}

}  // namespace ssggen
