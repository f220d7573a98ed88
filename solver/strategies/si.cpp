#include "solver/options.hpp"
#include "solver/strategies/search.hpp"
#include "solver/strategies/strategy_iteration.hpp"

namespace ssggen {
namespace {

template <class Number>
void search_with(StrategySearchIn<Number>& search, const Number& threshold) {
  const SolveOptions& options = search.options;
  if (!options.start.empty()) {
    for (const State state : search.game.inner())
      search.choices[state] = search.game.graph.actions(state).first;
  }
  Switcher switcher(switch_rule_of(options), options.seed.value_or(0));
  // With a given rule or start, the rounds are the result, so they have no limit.
  const StrategyCounts counts = iterate_strategies(
      search.game, search.choices, search.values, threshold, options.monitor,
      prescribes_strategies(options) ? no_chain_limit : chain_limit(search.game), &switcher);
  add_count(search.counters, "rounds", counts.rounds);
  add_count(search.counters, "chains", counts.chains);
  add_count(search.counters, "work", counts.work);
}

}  // namespace

void search_si(StrategySearch& search) { search_with(search, least_improvement); }

void search_si_exactly(StrategySearchIn<Rational>& search) { search_with(search, Rational(0)); }

}  // namespace ssggen
