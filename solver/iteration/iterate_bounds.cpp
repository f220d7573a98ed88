// Runs an algorithm that iterates, on all unknown states or SCC by SCC, and keeps of its bounds
// what the check accepts.
#include <cmath>

#include "core/graph_analysis/sccs.hpp"
#include "solver/bound_check.hpp"
#include "solver/iteration/iteration.hpp"
#include "solver/strategies/strategy_iteration.hpp"
#include "solver/task.hpp"
#include "ssggen/error.hpp"
#include "support/fail.hpp"

namespace ssggen {
namespace {

struct CheckedBounds {
  std::vector<double> lower;
  std::vector<double> upper;
};

void check_and_keep(const Task& task, const IterationRun& run, CheckedBounds& checked,
                    std::vector<Action>& whole_choices) {
  const Subgame& game = run.game;
  const auto are_finite = [](const std::vector<double>& bounds) {
    return std::ranges::all_of(bounds, [](double bound) { return std::isfinite(bound); });
  };
  // Rewards have no bounds until the algorithm has found some.
  if (!are_finite(run.lower)) return;
  Choices choices = game.choices_from(whole_choices);
  improve_choices(game, Player::maximizer, run.lower, 0.0, choices);
  improve_choices(game, Player::minimizer, task.algorithm.is_sound ? run.upper : run.lower, 0.0,
                  choices);
  const bool lower_holds = BoundCheck(game, run.lower).are_lower_bounds(task.rule.zero(), choices);
  const bool upper_holds = !are_finite(run.upper) ||
                           BoundCheck(game, run.upper).are_upper_bounds(task.rule.one(), choices);
  if (lower_holds) game.scatter(run.lower, checked.lower);
  if (upper_holds) game.scatter(run.upper, checked.upper);
  if (!lower_holds || !upper_holds) add_count(task.counters, "refused_bounds");
  game.store_choices(choices, whole_choices);
}

CheckedBounds first_bounds(const Problem& problem, const StoppingRule& rule) {
  if (!problem.has_rewards())
    return {problem.decided_values(rule.zero(), rule.zero()),
            problem.decided_values(rule.one(), rule.zero())};
  for (const Rational& reward : problem.game.rewards().numbers) {
    if (reward > 1e200)
      fail<UsageError>("a reward is too large for doubles; use --algorithm auto --exact");
  }
  return {problem.decided_values(problem.is_mirrored() ? -HUGE_VAL : 0),
          problem.decided_values(problem.is_mirrored() ? 0 : HUGE_VAL)};
}

/// `iterated` is the bound from below on the solvers' scale, which is all that vi has.
Bounds bounds_on_reward(const Problem& problem, double iterated) {
  if (!std::isfinite(iterated)) return Bounds::trivial(problem.game);
  const Rational reward = std::abs(iterated);
  return problem.is_mirrored() ? Bounds{0, reward, reward}
                               : Bounds{reward, Amount::infinity(), reward};
}

}  // namespace

AlgorithmResult iterate_bounds(const Task& task) {
  const Problem& problem = task.problem;
  const StoppingRule& rule = task.rule;
  StateGroups parts;
  try {
    parts = problem.unknown_parts(task.options.topological, task.options.monitor);
  } catch (const Timeout&) {
    return {.choices = problem.graph_analysis.choices};
  }
  const auto lengths = chain_lengths(problem.game.graph, parts);
  const std::uint32_t depth = *std::max_element(lengths.begin(), lengths.end());
  CheckedBounds checked = first_bounds(problem, rule);
  AlgorithmResult result{.choices = problem.graph_analysis.choices};
  SubgameCutter cutter(problem);
  bool is_out_of_time = false;
  bool has_ended = true;
  for (std::uint32_t part = 0; part < parts.count() && !is_out_of_time; ++part) {
    const Subgame& game = cutter.cut(parts[part], SelfLoops::keep);
    IterationRun run{game,
                     task.options,
                     rule,
                     task.counters,
                     game.gather(checked.lower),
                     game.gather(checked.upper)};
    run.depth = depth;
    if (!task.options.topological) run.watch_only(task.watched);
    try {
      has_ended &= task.algorithm.iterate(run);
    } catch (const Timeout&) {
      is_out_of_time = true;
    }
    check_and_keep(task, run, checked, result.choices);
  }

  const bool is_sound = task.algorithm.is_sound;
  const auto is_close = [&](State state) {
    // Rounding near underflow leaves gaps up to this, whatever the value.
    constexpr double least_gap = 0x1p-1000;
    return rule.is_met(checked.lower[state], checked.upper[state]) ||
           checked.upper[state] - checked.lower[state] <= least_gap;
  };
  result.converged = !is_out_of_time && count_in(task.counters, "refused_bounds") == 0 &&
                     (is_sound ? std::ranges::all_of(task.watched, is_close) : has_ended);
  result.bounds_at = [bounds = std::move(checked), zero = Rational(rule.zero()), is_sound,
                      &problem](State state) {
    if (problem.has_rewards()) return bounds_on_reward(problem, bounds.lower[state]);
    const Rational lower = bounds.lower[state] - zero;
    const Rational upper = bounds.upper[state] - zero;
    return Bounds{lower, upper, is_sound ? Rational((lower + upper) / 2) : lower};
  };
  return result;
}

}  // namespace ssggen
