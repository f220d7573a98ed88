// Runs an algorithm's own search, if it has one, then the prover, then fractions if they are
// needed.
#include <cmath>

#include "solver/chains/blocks.hpp"
#include "solver/iteration/iteration.hpp"
#include "solver/proving/exact_values.hpp"
#include "solver/proving/prover.hpp"
#include "solver/proving/shown_bounds.hpp"
#include "solver/proving/unknown_sccs.hpp"
#include "solver/strategies/search.hpp"
#include "solver/task.hpp"
#include "ssggen/error.hpp"

namespace ssggen {
namespace {

/// Improves `choices`, and returns what the algorithm takes for the initial state's value.
double search_strategies(const Task& task, std::vector<Action>& choices) {
  const Problem& problem = task.problem;
  const StateGroups parts = problem.unknown_parts(
      task.options.topological || task.algorithm.is_always_topological, task.options.monitor);
  std::vector<double> values = problem.decided_values(0);
  SubgameCutter cutter(problem);
  for (const std::uint32_t part : parts.groups()) {
    const Subgame& game = cutter.cut(parts[part], SelfLoops::keep);
    StrategySearch search{game,          task.options,        task.rule,
                          task.counters, game.gather(values), game.choices_from(choices)};
    task.algorithm.search(search);
    game.scatter(search.values, values);
    game.store_choices(search.choices, choices);
  }
  return values[problem.game.initial_state()];
}

/// A certificate needs all unknown states; an answer, those that the watched ones lead to.
StateGroups sccs_to_prove(const Task& task) {
  const Problem& problem = task.problem;
  const bool needs_all = task.options.certificate || task.options.every_state;
  return unknown_sccs(problem, needs_all ? problem.unknown_initial_states() : task.watched,
                      needs_all, task.options.monitor);
}

/// The stages of a proof. Whichever ends it, `outcome` has the best bounds so far.
class Proof {
 public:
  Proof(const Task& task, AlgorithmResult& result)
      : task_(task), options_(task.options), result_(result) {}

  void run() {
    std::optional<double> found;
    double epsilon = options_.epsilon.value_or(default_proof_epsilon);
    if (task_.algorithm.search != nullptr) {
      found = search_strategies(task_, result_.choices);
      epsilon = std::min(epsilon, default_proof_epsilon);
    }
    sccs_ = sccs_to_prove(task_);
    adopt(std::make_shared<Prover>(task_.problem, result_.choices));
    prove(*prover_, epsilon, found.has_value());
    const bool has_rewards = task_.problem.has_rewards();
    if (prover_->has_searched_in_doubles() && !options_.exact &&
        (has_rewards ? !are_rewards_within(epsilon)
                     : epsilon <= default_proof_epsilon && shows_few_digits()))
      prove_closely(epsilon);
    if (found && !agrees_with(*found)) add_count(task_.counters, "corrections");

    if (!options_.exact && (has_rewards ? are_rewards_within(epsilon)
                                        : !task_.rule.is_relative() || meet_relative_error())) {
      if (options_.certificate) result_.certificate = prover_->certificate(options_.monitor);
    } else {
      solve_exactly();
    }
  }

  void keep_choices() {
    if (prover_) result_.choices = prover_->choices();
  }

 private:
  void adopt(std::shared_ptr<Prover> prover) {
    prover_ = std::move(prover);
    result_.bounds_at = [proved = prover_, &problem = task_.problem](State state) {
      return shown_bounds(problem, proved->bounds(state));
    };
  }

  void prove(Prover& prover, double epsilon, bool has_good_guess) const {
    prover.prove(
        sccs_, {epsilon, has_good_guess, options_.certificate && !options_.exact, options_.monitor},
        task_.counters);
  }

  ScaledBounds proved_at(State state) const {
    return prover_->bounds(state).value_or(ScaledBounds());
  }

  bool agrees_with(double found) const {
    const ScaledBounds bounds = proved_at(task_.problem.game.initial_state());
    const double proved = std::ldexp(double_of(bounds.lower), bounds.exponent);
    return std::abs(found - proved) <=
           default_iteration_epsilon * (task_.problem.has_rewards() ? std::abs(proved) : 1);
  }

  /// Some of epsilon is kept back for the rounding of the result.
  bool are_rewards_within(double epsilon) const {
    return std::ranges::all_of(task_.watched, [&](State state) {
      const ScaledBounds bounds = proved_at(state);
      return relative_gap(bounds.lower, bounds.upper) <= 0.9 * epsilon;
    });
  }

  /// A gap that is small beside epsilon may still hide most of an answer near 0 or 1.
  bool shows_few_digits() const {
    return std::ranges::any_of(task_.problem.unknown_initial_states(), [&](State state) {
      const auto [lower, upper, exponent] = proved_at(state);
      return upper - lower > std::min(lower, fixed_one - upper) / 1'000'000;
    });
  }

  /// This may fail: the bounds so far are good enough, or else fractions come next.
  void prove_closely(double epsilon) {
    auto closer = std::make_shared<Prover>(task_.problem, prover_->choices());
    Counters uncounted;
    try {
      closer->prove(sccs_, {epsilon, true, options_.certificate, options_.monitor, false},
                    uncounted);
    } catch (const Timeout&) {
      return;
    } catch (const BlockTooHard&) {
      return;
    }
    adopt(std::move(closer));
  }

  /// The gap that the watched states need, if some state's is wider.
  std::optional<double> gap_still_needed() const {
    std::optional<double> needed;
    for (const State state : task_.watched) {
      const Rational lower = rational_of(proved_at(state).lower);
      const Rational upper = rational_of(proved_at(state).upper);
      const Rational allowed = task_.rule.allowed_gap(lower, upper);
      if (upper - lower > allowed) needed = std::min(needed.value_or(1), allowed.get_d());
    }
    return needed;
  }

  /// The first bounds say how small the answer is, and so how close a second proof must come.
  bool meet_relative_error() {
    const std::optional<double> needed = gap_still_needed();
    if (!needed) return true;
    auto closer = std::make_shared<Prover>(task_.problem, prover_->choices());
    prove(*closer, std::max(*needed / 2, finest_proof_epsilon), true);
    adopt(std::move(closer));
    return !gap_still_needed();
  }

  void solve_exactly() {
    const auto exact = std::make_shared<const Certificate>(
        exact_values(task_.problem, sccs_, *prover_, options_.monitor));
    prover_.reset();
    std::vector<bool> is_solved(exact->rows.size(), false);
    for (const State state : sccs_.members) {
      is_solved[state] = true;
      result_.choices[state] =
          task_.problem.game.graph.first_action[state] + exact->rows[state].action;
    }
    result_.bounds_at = [exact, is_solved, &problem = task_.problem](State state) {
      const Rational& value = exact->lower(state);
      return is_solved[state] ? Bounds{value, value, value} : Bounds::trivial(problem.game);
    };
    if (options_.certificate) result_.certificate = *exact;
  }

  const Task& task_;
  const SolveOptions& options_;
  AlgorithmResult& result_;
  StateGroups sccs_;
  std::shared_ptr<Prover> prover_;
};

}  // namespace

AlgorithmResult prove_bounds(const Task& task) {
  AlgorithmResult result{.choices = task.problem.graph_analysis.choices};
  Proof proof(task, result);
  try {
    proof.run();
    result.converged = true;
  } catch (const Timeout&) {
    result.converged = false;
  } catch (const BlockTooHard&) {
    result.converged = false;
  }
  proof.keep_choices();
  return result;
}

}  // namespace ssggen
