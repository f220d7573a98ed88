#include "ssggen/solve.hpp"

#include <cmath>

#include "core/slices.hpp"
#include "solver/answers.hpp"
#include "solver/induction/step_bounds.hpp"
#include "solver/iteration/iteration.hpp"
#include "solver/options.hpp"
#include "solver/shortfall.hpp"
#include "solver/task.hpp"
#include "ssggen/error.hpp"
#include "support/numbers.hpp"

namespace ssggen {
namespace {

AlgorithmResult run(const Task& task) {
  if (task.watched.empty() && !task.options.certificate) {
    return {.choices = task.problem.graph_analysis.choices, .converged = true};
  }
  return task.algorithm.iterate != nullptr ? iterate_bounds(task) : prove_bounds(task);
}

using AnswerOfState = std::function<Bounds(State)>;

void add_every_state(const Graph& graph, const AnswerOfState& answer_of,
                     const std::vector<Action>& choices, Solution& solution) {
  for (auto* numbers : {&solution.values, &solution.lower_bounds, &solution.upper_bounds})
    numbers->resize(graph.state_count());
  solution.actions.resize(graph.state_count());
  for_slices(graph.state_count(), [&](IndexRange states) {
    for (const State state : states) {
      const Bounds answer = answer_of(state);
      solution.values[state] = answer.estimate.nearest();
      solution.lower_bounds[state] = answer.lower.below();
      solution.upper_bounds[state] = answer.upper.above();
      solution.actions[state] = choices[state] - graph.first_action[state];
    }
  });
}

/// False if the value is proved, but a double cannot show it to the relative error. A value below
/// the doubles gets the bounds 0 and a tiny number, which fails only an algorithm that iterates.
bool fits_doubles(const Task& task, const Solution& solution) {
  if (!task.rule.is_relative() || !task.algorithm.is_sound || task.options.exact) return true;
  if (!task.algorithm.uses_value_iteration) return !is_too_large_for_doubles(solution);
  return solution.upper - solution.lower <=
         (task.rule.epsilon() + 1e-15) * std::max(solution.upper, -solution.lower);
}

Solution empty_solution(const Algorithm& algorithm) {
  Solution solution;
  solution.sound = algorithm.is_sound;
  for (const std::string_view counter : algorithm.counters)
    add_count(solution.counters, counter, 0);
  return solution;
}

void finish_counters(const Algorithm& algorithm, Solution& solution) {
  if (std::ranges::count(algorithm.counters, "work") > 0)
    solution.work = count_in(solution.counters, "work");
  std::erase_if(solution.counters, [](const auto& counter) { return counter.first == "work"; });
  solution.iterations = solution.counters.front().second;
}

/// Returns the bounds of the initial state that the property asks for.
Bounds set_answer(const GameData& game, const AnswerOfState& answer_of, Solution& solution) {
  const std::pair<Bounds, Bounds> extremes = extreme_answers(game, answer_of);
  const Bounds& answer = selected_answer(game, extremes);
  if (game.property.selection == Property::Selection::range && game.initial_states().size() > 1)
    solution.value_max = extremes.second.estimate.nearest();
  solution.value = answer.estimate.nearest();
  solution.lower = answer.lower.below();
  solution.upper = answer.upper.above();
  return answer;
}

/// The trivial bounds, which any actions secure.
Solution without_graph_analysis(const GameData& game, const Algorithm& algorithm,
                                const SolveOptions& options) {
  Solution solution = empty_solution(algorithm);
  set_answer(
      game, [trivial = Bounds::trivial(game)](State) { return trivial; }, solution);
  const std::uint32_t states = options.every_state ? game.graph.state_count() : 0;
  solution.values.assign(states, solution.value);
  solution.lower_bounds.assign(states, solution.lower);
  solution.upper_bounds.assign(states, solution.upper);
  solution.actions.assign(states, 0);
  finish_counters(algorithm, solution);
  return solution;
}

/// The options are for the game that is solved.
Solution solve_problem(const Problem& problem, const Algorithm& algorithm,
                       const SolveOptions& options) {
  Solution solution = empty_solution(algorithm);
  Task task{.problem = problem,
            .algorithm = algorithm,
            .options = options,
            .rule = {problem.game.property, options.epsilon.value_or(default_iteration_epsilon),
                     options.relative},
            .watched = options.every_state ? problem.graph_analysis.unknown_states()
                                           : problem.unknown_initial_states(),
            .counters = solution.counters};
  if (options.trace) {
    task.on_iteration = [&](const IterationRun&, const AlgorithmResult& so_far) {
      const auto extremes = extreme_answers(
          problem.asked, [&](State state) { return answer_at(state, task, so_far); });
      const Bounds& bounds = selected_answer(problem.asked, extremes);
      solution.trace.push_back({bounds.lower.below(), bounds.upper.above()});
    };
  }
  AlgorithmResult result = run(task);

  const Property& property = problem.asked.property;
  const auto answer_of = [&](State state) { return answer_at(state, task, result); };
  const Bounds answer = set_answer(problem.asked, answer_of, solution);
  if (options.trace && solution.trace.empty())
    solution.trace.push_back({solution.lower, solution.upper});
  if (options.exact && result.converged) solution.exact = answer.lower.if_finite();
  if (options.every_state)
    add_every_state(problem.asked.graph, answer_of, result.choices, solution);
  solution.certificate = std::move(result.certificate);
  if (problem.reduction && solution.certificate) problem.reduction->restate(*solution.certificate);
  solution.converged = result.converged && fits_doubles(task, solution);
  if (property.threshold) {
    solution.holds = decide_threshold(*property.threshold, task, result);
    solution.converged &= solution.holds.has_value();
  }
  finish_counters(algorithm, solution);
  return solution;
}

Solution solve_within_steps(const GameData& game, const SolveOptions& options) {
  const StepBoundedResult result = solve_step_bounded(game, options);
  Solution solution{.converged = true,
                    .iterations = result.iterations,
                    .counters = {{"sweeps", result.iterations}},
                    .holds = result.holds};
  const Bounds answer = set_answer(game, result.answer_at, solution);
  if (options.exact) solution.exact = answer.lower.number();
  if (options.every_state) add_every_state(game.graph, result.answer_at, result.choices, solution);
  solution.converged = options.exact || !is_too_large_for_doubles(solution);
  return solution;
}

/// A value below `least_size` counts as that large.
bool is_relatively_close(const Solution& solution, double epsilon, double least_size) {
  const auto is_close = [&](double lower, double upper) {
    return upper - lower <= (epsilon + 1e-15) * std::max({upper, -lower, least_size});
  };
  return is_close(solution.lower, solution.upper) &&
         std::ranges::equal(solution.lower_bounds, solution.upper_bounds, is_close);
}

/// Rewards that cancel leave a value of any size, so a relative error takes ever closer bounds, and
/// for the value 0 fractions.
Solution solve_with_both_signs(const Problem& problem, const Algorithm& algorithm,
                               const SolveOptions& options) {
  const bool iterates = algorithm.iterate != nullptr;
  const double wanted =
      options.epsilon.value_or(iterates ? default_iteration_epsilon : default_proof_epsilon);
  const double finest = iterates ? 1e-15 : finest_proof_epsilon;
  SolveOptions reduced = options;
  reduced.relative = false;
  // Some of it is kept back for the rounding of the result.
  for (double epsilon = problem.reduction->width_for(wanted * problem.reduction->unit() / 2);;
       epsilon /= 1e6) {
    const bool is_last = epsilon < finest;
    reduced.epsilon = std::max(epsilon, finest);
    reduced.exact = options.exact || (is_last && !iterates);
    Solution solution = solve_problem(problem, algorithm, reduced);
    if (!options.exact) solution.exact.reset();
    if (reduced.exact || !algorithm.is_sound || (!iterates && !solution.converged)) return solution;
    const bool has_met_aim = solution.converged;
    // An iteration that stalls short of its aim may still be close enough for large values.
    solution.converged =
        is_relatively_close(solution, wanted, options.relative ? 0 : problem.reduction->unit()) &&
        (solution.holds || !problem.asked.property.threshold);
    if (solution.converged || !has_met_aim || is_last) return solution;
  }
}

}  // namespace

Solution solve(const Game& game, const SolveOptions& options) {
  const Algorithm& algorithm = algorithm_for(options, game.data().property.objective);
  std::optional<Problem> problem;
  try {
    if (game.step_bound()) return solve_within_steps(game.data(), options);
    problem.emplace(game.data(), options.monitor);
  } catch (const Timeout&) {
    return without_graph_analysis(game.data(), algorithm, options);
  }
  return solve(*problem, options);
}

Solution solve(const Problem& problem, const SolveOptions& options) {
  const Algorithm& algorithm = algorithm_for(options, problem.asked.property.objective);
  if (!problem.reduction) return solve_problem(problem, algorithm, options);
  if (problem.reduction->has_both_signs())
    return solve_with_both_signs(problem, algorithm, options);
  SolveOptions reduced = options;
  reduced.relative = true;
  return solve_problem(problem, algorithm, reduced);
}

}  // namespace ssggen
