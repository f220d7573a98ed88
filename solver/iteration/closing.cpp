#include "solver/iteration/closing.hpp"

#include "solver/iteration/iteration.hpp"
#include "solver/options.hpp"
#include "solver/task.hpp"

namespace ssggen {

Closings closings_under(const Game& game, const SolveOptions& options) {
  const Algorithm& algorithm = algorithm_for(options, game.data().property.objective);
  const Problem problem(game.data(), options.monitor);
  const StoppingRule rule(problem.game.property,
                          options.epsilon.value_or(default_iteration_epsilon),
                          options.relative || problem.reduction);
  const std::vector<double> answers = solve(problem.reduction ? problem.reduction->game() : game,
                                            {.epsilon = std::max(rule.epsilon() / 1000, 1e-15),
                                             .relative = rule.is_relative(),
                                             .monitor = options.monitor,
                                             .every_state = true})
                                          .values;
  options.monitor.check();
  const bool is_turned = problem.is_mirrored() || problem.game.property.is_complemented;
  // On the scale of the iteration.
  const auto value_of = [&](State state) {
    return problem.is_mirrored() ? -answers[state]
           : is_turned           ? rule.one() - answers[state]
                                 : answers[state];
  };

  Counters counters;
  // vi would stop by its own rule, perhaps far from the values.
  const StoppingRule own_rule(problem.game.property, algorithm.is_sound ? rule.epsilon() : 0,
                              rule.is_relative());
  Task task{problem, algorithm, options, own_rule, problem.graph_analysis.unknown_states(),
            counters};
  Closings closings{std::vector<Closing>(problem.game.graph.state_count())};
  for (const State state : task.watched) closings.of_states[state].iteration = ~std::uint64_t{0};
  std::size_t open = task.watched.size();
  task.on_iteration = [&](IterationRun& run, const AlgorithmResult&) {
    if (open == 0) return;
    closings.iterations = count_in(counters, "sweeps");
    for (const State inner : run.game.inner()) {
      Closing& closing = closings.of_states[run.game.states[inner]];
      if (closing.iteration <= closings.iterations) continue;
      const double value = value_of(run.game.states[inner]);
      const double lower = run.lower[inner];
      const double upper = algorithm.iterates_both_bounds ? run.upper[inner] : value;
      if (rule.is_met(lower, upper)) {
        closing.iteration = closings.iterations;
        --open;
      } else {
        closing.last_gap = std::isfinite(lower) ? rule.gap(lower, upper) : HUGE_VAL;
        closing.is_upper_late = (upper - value > value - lower) != is_turned;
      }
    }
    if (open == 0) run.most_iterations = run.iterations;
  };
  if (!task.watched.empty()) iterate_bounds(task);
  options.monitor.check();
  closings.of_states.resize(game.state_count());
  for (Closing& closing : closings.of_states)
    closing.iteration = std::min(closing.iteration, closings.iterations + 1);
  return closings;
}

}  // namespace ssggen
