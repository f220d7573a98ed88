// Algorithm 2 of Azeem et al. (ATVA 2022), for one SCC: iterate, read strategies off the bounds,
// solve their chain, check locally, and fall back to strategy iteration. Where the paper mixes
// Maximizer's best actions, this picks among them so that the play cannot be held inside the SCC.
#include "solver/iteration/iteration.hpp"
#include "solver/strategies/search.hpp"
#include "solver/strategies/strategy_iteration.hpp"

namespace ssggen {
namespace {

void check_and_finish(StrategySearch& search, const std::vector<double>& lower,
                      const std::vector<double>& upper) {
  const Subgame& game = search.game;
  improve_choices(game, Player::maximizer, lower, 0.0, search.choices);
  improve_choices(game, Player::minimizer, upper, 0.0, search.choices);
  std::vector<bool> is_best(game.graph.action_count(), false);
  for (const State state : game.inner()) {
    const double best = expectation(game, search.choices[state], lower);
    for (const Action action : game.graph.actions(state))
      is_best[action] = expectation(game, action, lower) >= best - least_improvement;
  }
  make_proper(game, Predecessors(game.graph), search.choices, is_best);

  // The local check is the first step of strategy iteration: it passes if nobody switches.
  const StrategyCounts counts =
      iterate_strategies(game, search.choices, search.values, least_improvement,
                         search.options.monitor, chain_limit(game));
  add_count(search.counters, "local_checks");
  add_count(search.counters, "work",
            counts.work + 2 * std::uint64_t{game.graph.transition_count()});
  if (counts.chains == 1) return;
  add_count(search.counters, "failed_local_checks");
  add_count(search.counters, "rounds", counts.rounds);
}

IterationRun start_run(StrategySearch& search) {
  std::vector<double> lower = search.values;
  for (double& value : lower) value += search.rule.zero();
  std::vector<double> upper = lower;
  std::fill_n(upper.begin(), search.game.inner_count, search.rule.one());
  return {search.game,     search.options,   search.rule,
          search.counters, std::move(lower), std::move(upper)};
}

}  // namespace

void search_ptvi(StrategySearch& search) {
  IterationRun run = start_run(search);
  iterate_vi(run);
  check_and_finish(search, run.lower, run.lower);
}

void search_ptbvi(StrategySearch& search) {
  IterationRun run = start_run(search);
  iterate_bvi(run);
  check_and_finish(search, run.lower, run.upper);
}

}  // namespace ssggen
