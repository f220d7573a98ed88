#include "solver/strategies/search.hpp"
#include "solver/strategies/strategy_iteration.hpp"

namespace ssggen {

void search_si(StrategySearch& search) {
  const StrategyCounts counts =
      iterate_strategies(search.game, search.choices, search.values, least_improvement,
                         search.options.monitor, chain_limit(search.game));
  add_count(search.counters, "rounds", counts.rounds);
  add_count(search.counters, "chains", counts.chains);
  add_count(search.counters, "work", counts.work);
}

}  // namespace ssggen
