#include "ssggen/solve.hpp"

#include <cmath>

#include "core/sccs.hpp"
#include "solver/algorithms.hpp"
#include "solver/chains/blocks.hpp"
#include "solver/iteration/iteration.hpp"
#include "solver/proving/exact_values.hpp"
#include "solver/proving/prover.hpp"
#include "solver/strategies/search.hpp"
#include "ssggen/error.hpp"
#include "support/numbers.hpp"

namespace ssggen {
namespace {

constexpr double default_proof_epsilon = 1e-9;

/// Bounds on the chance of reaching a target, before they are rounded and perhaps complemented.
struct Bounds {
  Rational lower = 0;
  Rational upper = 1;
  /// By default, the middle.
  std::optional<Rational> estimate;
};

/// It shows no digit that the bounds do not support. They have at most 36 decimals.
Rational shortest_decimal_within(const Bounds& bounds) {
  for (mpz_class scale = 1;; scale *= 10) {
    Rational candidate =
        Rational(mpz_class((bounds.lower + bounds.upper) * scale / 2 + Rational(1, 2))) / scale;
    if (bounds.lower <= candidate && candidate <= bounds.upper) return candidate;
  }
}

/// The unknown states, as one part or SCC by SCC.
StateGroups parts_of(const Problem& problem, bool is_topological) {
  const std::vector<State> unknown = problem.graph_analysis.unknown_states();
  if (is_topological) return find_sccs(problem.game.graph, unknown);
  StateGroups whole;
  if (!unknown.empty()) whole.add(unknown);
  return whole;
}

Bounds iterate_bounds(const Problem& problem, const Algorithm& algorithm,
                      const SolveOptions& options, Solution& solution) {
  const State initial = problem.game.initial_state();
  const StateGroups parts = parts_of(problem, options.topological);
  const auto lengths = chain_lengths(problem.game.graph, parts);
  const std::uint32_t depth = *std::max_element(lengths.begin(), lengths.end());
  std::vector<double> lower = problem.decided_values(0);
  std::vector<double> upper = problem.decided_values(1);
  SubgameCutter cutter(problem);
  bool is_out_of_time = false;
  solution.converged = true;
  for (std::uint32_t part = 0; part < parts.count() && !is_out_of_time; ++part) {
    const Subgame& game = cutter.cut(parts[part], SelfLoops::keep);
    Iteration iteration{game, options, solution.counters, game.gather(lower), game.gather(upper)};
    iteration.depth = depth;
    if (!options.topological) iteration.watch_only(initial);
    try {
      solution.converged &= algorithm.iterate(iteration);
    } catch (const Timeout&) {
      is_out_of_time = true;
    }
    game.scatter(iteration.lower, lower);
    game.scatter(iteration.upper, upper);
  }
  solution.converged &= !is_out_of_time;

  // The sweeps' margin is relative, and so misses underflow; all that it can have lost is below
  // this.
  const Rational underflow(1e-290);
  Bounds bounds{std::max<Rational>(lower[initial] - underflow, 0),
                std::min<Rational>(upper[initial] + underflow, 1)};
  if (!algorithm.is_sound) bounds.estimate = lower[initial];
  return bounds;
}

/// Improves `choices`, and returns what the algorithm takes for the initial state's value.
double search_strategies(const Problem& problem, const Algorithm& algorithm,
                         const SolveOptions& options, std::vector<Action>& choices,
                         Counters& counters) {
  const StateGroups parts =
      parts_of(problem, options.topological || algorithm.is_always_topological);
  std::vector<double> values = problem.decided_values(0);
  SubgameCutter cutter(problem);
  for (const std::uint32_t part : parts.groups()) {
    const Subgame& game = cutter.cut(parts[part], SelfLoops::keep);
    StrategySearch search{game, options, counters, game.gather(values), game.choices_from(choices)};
    algorithm.search(search);
    game.scatter(search.values, values);
    game.store_choices(search.choices, choices);
  }
  return values[problem.game.initial_state()];
}

/// A certificate needs all unknown states; the answer alone, those that the initial one leads to.
StateGroups sccs_to_prove(const Problem& problem, bool needs_certificate) {
  if (needs_certificate) return parts_of(problem, true);
  const auto is_unknown = [&](State state) { return problem.verdict(state) == Verdict::unknown; };
  const Graph& graph = problem.game.graph;
  return find_sccs(graph, reachable_from(graph, problem.game.initial_state(), is_unknown));
}

Bounds prove_bounds(const Problem& problem, const Algorithm& algorithm, const SolveOptions& options,
                    Solution& solution) {
  const State initial = problem.game.initial_state();
  std::optional<Prover> prover;
  try {
    std::vector<Action> choices = problem.graph_analysis.choices;
    std::optional<double> found;
    double epsilon = options.epsilon.value_or(default_proof_epsilon);
    if (algorithm.search != nullptr) {
      found = search_strategies(problem, algorithm, options, choices, solution.counters);
      epsilon = std::min(epsilon, default_proof_epsilon);
    }
    const StateGroups sccs = sccs_to_prove(problem, options.certificate);
    prover.emplace(problem, std::move(choices));
    prover->prove(
        sccs, {epsilon, found.has_value(), options.certificate && !options.exact, options.monitor},
        solution.counters);
    if (found && !(std::abs(*found - prover->lower(initial).get_d()) <= default_iteration_epsilon))
      add_count(solution.counters, "corrections");

    if (options.exact) {
      Certificate exact = exact_values(problem, sccs, prover->choices(), options.monitor);
      solution.exact = exact.lower(initial);
      if (options.certificate) solution.certificate = std::move(exact);
    } else if (options.certificate) {
      solution.certificate = prover->certificate();
    }
    solution.converged = true;
  } catch (const Timeout&) {
    solution.converged = false;
  } catch (const BlockTooHard&) {
    solution.converged = false;
  }
  if (solution.exact) return {*solution.exact, *solution.exact};
  if (!prover) return {};
  Bounds bounds{prover->lower(initial), prover->upper(initial)};
  if (bounds.upper - bounds.lower <= default_proof_epsilon / 10)
    bounds.estimate = shortest_decimal_within(bounds);
  return bounds;
}

}  // namespace

Solution solve(const Game& game, const SolveOptions& options) {
  const Algorithm& algorithm = algorithm_for(options);
  const Problem problem(game.data());
  Solution solution;
  solution.sound = algorithm.is_sound;
  for (const std::string_view counter : algorithm.counters)
    add_count(solution.counters, counter, 0);

  Bounds bounds;
  const Verdict verdict = problem.verdict(game.initial_state());
  if (verdict != Verdict::unknown && !options.certificate) {
    const Rational value = verdict == Verdict::one ? 1 : 0;
    bounds = {value, algorithm.is_sound ? value : 1, value};
    if (options.exact) solution.exact = value;
    solution.converged = true;
  } else {
    bounds = (algorithm.iterate != nullptr ? iterate_bounds : prove_bounds)(problem, algorithm,
                                                                            options, solution);
  }

  Rational estimate = bounds.estimate.value_or((bounds.lower + bounds.upper) / 2);
  if (game.is_complemented()) {
    bounds = {1 - bounds.upper, 1 - bounds.lower};
    estimate = 1 - estimate;
    if (solution.exact) solution.exact = 1 - *solution.exact;
  }
  solution.lower = printable_below(bounds.lower);
  solution.upper = printable_above(bounds.upper);
  solution.value = nearest_double(estimate);
  solution.iterations = solution.counters.front().second;
  return solution;
}

}  // namespace ssggen
