// Once the choices have settled, each iteration shrinks the error by the same factor. The second
// half of the iterations allowed gives that factor. No logarithm is taken, so all machines agree.
#include "solver/forecast.hpp"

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

double widest_watched_gap(const IterationRun& run) {
  double gap = 0;
  for (const State state : run.watched)
    gap = std::max(gap, run.rule.gap(run.lower[state], run.upper[state]));
  return gap;
}

/// The largest rise of the lower bound in an iteration. It is the mean of two, since a periodic
/// chain alternates.
double largest_rise(IterationRun& run) {
  const std::vector<double> before = run.lower;
  run.most_iterations = run.iterations + 2;
  iterate_naively(run, run.make_operator(run.downward()), 0);
  double rise = 0;
  for (const State state : run.game.inner())
    rise = std::max(rise, run.rule.gap(before[state], run.lower[state]) / 2);
  return rise;
}

/// For an iteration that was cut short.
double further_iterations(IterationRun& run, const Algorithm& algorithm) {
  const bool watches_gap = algorithm.iterates_both_bounds;
  const auto error = [&] { return watches_gap ? widest_watched_gap(run) : largest_rise(run); };
  const std::uint64_t iterations = run.iterations;
  const double earlier = error();
  run.most_iterations = run.iterations + iterations;
  if (watches_gap) {
    algorithm.iterate(run);
  } else {
    iterate_naively(run, run.make_operator(run.downward()), 0);
  }
  const double later = error();
  const auto stride = static_cast<double>(iterations);
  const double factor = std::min(later / earlier, 1.0);
  double goal = run.rule.epsilon();
  // OVI goes on until the sum of all later rises is small, and not just the next.
  if (algorithm.name == "ovi") goal *= (1 - factor) / stride;
  return static_cast<double>(run.iterations - iterations) +
         stride * steps_to_shrink(later, factor, goal);
}

}  // namespace

Forecast forecast_iterations(const Game& game, const SolveOptions& options,
                             std::uint64_t most_iterations) {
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
  const Algorithm& iterating =
      algorithm.iterate != nullptr
          ? algorithm
          : named(algorithms(), algorithm.deflates ? "bvi" : "vi", "algorithm");
  SubgameCutter cutter(problem);
  const Subgame& part = cutter.cut(problem.graph_analysis.unknown_states(), SelfLoops::keep);
  const StoppingRule rule(problem.game.property,
                          options.epsilon.value_or(default_iteration_epsilon), options.relative);
  Counters counters;
  IterationRun run = whole_run(problem, part, options, rule, counters);
  if (!is_by_scc) run.watch_only(problem.unknown_initial_states());
  run.most_iterations = most_iterations / 2;
  const bool has_ended = iterating.iterate(run) || run.iterations < run.most_iterations;
  const auto iterations = static_cast<double>(run.iterations);
  if (!has_ended) return {iterations + further_iterations(run, iterating), false};
  return is_by_scc ? run_to_the_end() : Forecast{iterations, true};
}

}  // namespace ssggen
