#include "solver/iteration/iteration.hpp"

namespace ssggen {

IterationRun whole_run(const Problem& problem, const Subgame& game, const SolveOptions& options,
                       const StoppingRule& rule, Counters& counters) {
  const auto with_unknown_at = [&](double bound) {
    return game.gather(problem.decided_values(bound, rule.zero()));
  };
  return {game, options, rule, counters, with_unknown_at(rule.zero()), with_unknown_at(rule.one())};
}

void IterationRun::watch_only(std::span<const State> states) {
  const auto inner = std::span(game.states).first(game.inner_count);
  watched.clear();
  for (const State state : states)
    watched.push_back(
        static_cast<State>(std::lower_bound(inner.begin(), inner.end(), state) - inner.begin()));
}

bool IterationRun::begin_iteration(std::uint64_t passes) {
  if (iterations >= most_iterations) return false;
  // Reading the clock would take longer than a tiny iteration.
  if (game.graph.transition_count() > 1000 || iterations % 64 == 0)
    options.monitor.report("iterations", iterations, 0);
  if (before_iteration) before_iteration();
  ++iterations;
  add_count(counters, "sweeps");
  add_count(counters, "work", passes * game.graph.transition_count());
  return true;
}

}  // namespace ssggen
