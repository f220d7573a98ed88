// Once the choices have settled, each sweep shrinks the error by the same factor. The second half
// of the sweeps allowed gives that factor. No logarithm is taken, so all machines agree.
#include "solver/sweep_forecast.hpp"

#include <algorithm>

#include "solver/iteration/iteration.hpp"
#include "solver/options.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

/// How often `factor` must be applied to bring `size` down to `goal`.
double steps_to_shrink(double size, double factor, double goal) {
  constexpr double endless = 1e18;
  if (size <= goal || !(factor > 0)) return 0;
  std::vector<double> powers = {factor};
  double stride = 1;
  for (; size * powers.back() > goal; stride *= 2) {
    if (stride > endless) return endless;
    powers.push_back(powers.back() * powers.back());
  }
  double steps = 0;
  for (; !powers.empty(); powers.pop_back(), stride /= 2) {
    if (size * powers.back() <= goal) continue;
    size *= powers.back();
    steps += stride;
  }
  return steps + std::min(1.0, (size - goal) / (size * (1 - factor)));
}

double widest_watched_gap(const Iteration& iteration) {
  double gap = 0;
  for (const State state : iteration.watched)
    gap = std::max(gap, iteration.rule.gap(iteration.lower[state], iteration.upper[state]));
  return gap;
}

/// The most that one more sweep raises the lower bound, over two, which evens out a period.
double largest_rise(Iteration& iteration) {
  const std::vector<double> before = iteration.lower;
  iteration.most_sweeps = iteration.sweeps + 2;
  iterate_naively(iteration, iteration.make_sweep(iteration.downward()), 0);
  double rise = 0;
  for (const State state : iteration.game.inner())
    rise = std::max(rise, iteration.rule.gap(before[state], iteration.lower[state]) / 2);
  return rise;
}

/// For an iteration that was cut short.
double further_sweeps(Iteration& iteration, const Algorithm& algorithm) {
  const bool watches_gap = algorithm.name != "vi" && algorithm.name != "ovi";
  const auto error = [&] {
    return watches_gap ? widest_watched_gap(iteration) : largest_rise(iteration);
  };
  const std::uint64_t sweeps = iteration.sweeps;
  const double earlier = error();
  iteration.most_sweeps = iteration.sweeps + sweeps;
  if (watches_gap) {
    algorithm.iterate(iteration);
  } else {
    iterate_naively(iteration, iteration.make_sweep(iteration.downward()), 0);
  }
  const double later = error();
  const auto stride = static_cast<double>(sweeps);
  const double factor = std::min(later / earlier, 1.0);
  double goal = iteration.rule.epsilon();
  // OVI goes on until the sum of all later rises is small, and not just the next.
  if (algorithm.name == "ovi") goal *= (1 - factor) / stride;
  return static_cast<double>(iteration.sweeps - sweeps) +
         stride * steps_to_shrink(later, factor, goal);
}

}  // namespace

Forecast forecast_iterations(const Game& game, const SolveOptions& options,
                             std::uint64_t most_sweeps) {
  const Algorithm& algorithm = algorithm_for(options);
  const auto run_to_the_end = [&] {
    const Solution solution = solve(game, options);
    options.monitor.check();
    return Forecast{static_cast<double>(solution.iterations), true};
  };
  if (algorithm.counters.front() != "sweeps") return run_to_the_end();
  const Problem problem(game.data(), options.monitor);
  if (problem.unknown_initial_states().empty()) return {0, true};

  // The whole game, with all states watched, stands in for its SCCs.
  const bool is_by_scc = options.topological || algorithm.is_always_topological;
  const Algorithm& sweeper =
      algorithm.iterate != nullptr
          ? algorithm
          : named(algorithms(), algorithm.deflates ? "bvi" : "vi", "algorithm");
  SubgameCutter cutter(problem);
  const Subgame& part = cutter.cut(problem.graph_analysis.unknown_states(), SelfLoops::keep);
  const StoppingRule rule(problem.game.property,
                          options.epsilon.value_or(default_iteration_epsilon), options.relative);
  Counters counters;
  Iteration iteration = whole_iteration(problem, part, options, rule, counters);
  if (!is_by_scc) iteration.watch_only(problem.unknown_initial_states());
  iteration.most_sweeps = most_sweeps / 2;
  const bool has_ended = sweeper.iterate(iteration) || iteration.sweeps < iteration.most_sweeps;
  const auto sweeps = static_cast<double>(iteration.sweeps);
  if (!has_ended) return {sweeps + further_sweeps(iteration, sweeper), false};
  return is_by_scc ? run_to_the_end() : Forecast{sweeps, true};
}

}  // namespace ssggen
