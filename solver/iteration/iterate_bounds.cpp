// Runs an algorithm that iterates, on all unknown states or SCC by SCC, and keeps of its bounds
// what the check accepts.
#include "core/graph_analysis/sccs.hpp"
#include "solver/iteration/checked_bounds.hpp"
#include "ssggen/error.hpp"
#include "support/fail.hpp"

namespace ssggen {

AlgorithmResult iterate_bounds(const Task& task) {
  const Problem& problem = task.problem;
  StateGroups parts;
  try {
    parts = problem.unknown_parts(task.options.topological, task.options.monitor);
  } catch (const Timeout&) {
    return {.choices = problem.graph_analysis.choices};
  }
  if (!rewards_fit_doubles(problem))
    fail<UsageError>("a reward is too large for doubles; use --algorithm auto --exact");
  const auto lengths = chain_lengths(problem.game.graph, parts);
  const std::uint32_t depth = *std::max_element(lengths.begin(), lengths.end());
  CheckedBounds checked(problem, task.rule, task.algorithm.is_sound);
  SubgameCutter cutter(problem);
  bool is_out_of_time = false;
  bool has_ended = true;
  for (std::uint32_t part = 0; part < parts.count() && !is_out_of_time; ++part) {
    const std::uint64_t done = count_in(task.counters, "sweeps");
    if (done == task.options.max_iterations) {
      has_ended = false;
      break;
    }
    IterationRun run =
        checked.start_run(cutter.cut(parts[part], SelfLoops::keep), task.options, task.counters);
    if (task.options.max_iterations) run.most_iterations = *task.options.max_iterations - done;
    if (task.on_iteration) {
      // The bounds at the start of a later part were reported at the end of the one before.
      run.before_iteration = [&] {
        if (run.iterations > 0 || done == 0) task.on_iteration(run, checked.during(run));
      };
    }
    run.depth = depth;
    if (!task.options.topological) run.watch_only(task.watched);
    try {
      has_ended &= task.algorithm.iterate(run);
    } catch (const Timeout&) {
      is_out_of_time = true;
    }
    if (run.iterations > 0 && task.on_iteration) run.before_iteration();
    if (!checked.keep(run)) add_count(task.counters, "refused_bounds");
  }

  const auto is_close = [&](State state) { return checked.is_close(state); };
  const bool converged =
      !is_out_of_time && count_in(task.counters, "refused_bounds") == 0 &&
      (task.algorithm.is_sound ? std::ranges::all_of(task.watched, is_close) : has_ended);
  return std::move(checked).result(converged);
}

}  // namespace ssggen
