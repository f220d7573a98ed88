// Runs an algorithm's own search, if it has one, then the prover, then fractions if they are
// needed.
#include <cmath>

#include "solver/chains/blocks.hpp"
#include "solver/iteration/iteration.hpp"
#include "solver/options.hpp"
#include "solver/proving/exact_values.hpp"
#include "solver/proving/prover.hpp"
#include "solver/proving/rival.hpp"
#include "solver/proving/shown_bounds.hpp"
#include "solver/proving/unknown_sccs.hpp"
#include "solver/strategies/search.hpp"
#include "solver/task.hpp"
#include "ssggen/error.hpp"

namespace ssggen {
namespace {

/// Improves `choices`, and returns what the algorithm takes for the initial state's value.
template <class Number>
Number search_strategies(const Task& task, void (*search_part)(StrategySearchIn<Number>&),
                         std::vector<Action>& choices) {
  const Problem& problem = task.problem;
  const StateGroups parts = problem.unknown_parts(
      task.options.topological || task.algorithm.is_always_topological, task.options.monitor);
  const std::vector<double> decided = problem.decided_values(0);
  std::vector<Number> values(decided.begin(), decided.end());
  SubgameCutter cutter(problem);
  for (const std::uint32_t part : parts.groups()) {
    const Subgame& game = cutter.cut(parts[part], SelfLoops::keep);
    StrategySearchIn<Number> search{game,          task.options,        task.rule,
                                    task.counters, game.gather(values), game.choices_from(choices)};
    search_part(search);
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

/// The stages of a proof. Whichever ends it, `result` has the best bounds so far.
class Proof {
 public:
  Proof(const Task& task, AlgorithmResult& result)
      : task_(task), options_(task.options), result_(result) {}

  void run() {
    if (options_.exact && prescribes_strategies(options_)) {
      search_strategies(task_, task_.algorithm.search_exactly, result_.choices);
      sccs_ = sccs_to_prove(task_);
      return solve_exactly();
    }
    std::optional<double> found;
    double epsilon = options_.epsilon.value_or(default_proof_epsilon);
    if (task_.algorithm.search != nullptr) {
      found = search_strategies(task_, task_.algorithm.search, result_.choices);
      epsilon = std::min(epsilon, default_proof_epsilon);
    }
    sccs_ = sccs_to_prove(task_);
    adopt(std::make_shared<Prover>(task_.problem, result_.choices));
    // Another algorithm's answer is to come from its own strategies.
    if (!found) rival_.emplace(task_, epsilon);
    prover_->prove(sccs_, goal_for(epsilon, found.has_value()), task_.counters);
    if (found && !agrees_with(*found)) add_count(task_.counters, "corrections");

    if (!options_.exact && meets_rule(epsilon)) {
      if (options_.certificate) result_.certificate = prover_->certificate(options_.monitor);
    } else {
      solve_exactly();
    }
  }

  /// Takes the rival's result if it has won, or if it has come closer in a proof that broke off.
  void finish() {
    if (prover_) result_.choices = prover_->choices();
    if (result_.converged || !rival_) return;
    std::optional<AlgorithmResult> rivals = std::move(*rival_).result();
    if (rivals && (rivals->converged || is_closer(*rivals, result_))) result_ = std::move(*rivals);
  }

 private:
  ProofGoal goal_for(double epsilon, bool has_good_guess) {
    ProofGoal goal{epsilon, has_good_guess, options_.certificate && !options_.exact,
                   options_.monitor};
    if (!options_.certificate && !options_.every_state && !options_.exact)
      goal.watched = task_.watched;
    std::ranges::sort(goal.watched);
    if (rival_) goal.on_work = [this](std::uint64_t work) { rival_->follow(work); };
    return goal;
  }

  /// In the first watched state. Without upper bounds, the greater lower one is the closer.
  bool is_closer(const AlgorithmResult& one, const AlgorithmResult& other) const {
    const Bounds ones = one.bounds_at(task_.watched.front());
    const Bounds others = other.bounds_at(task_.watched.front());
    if (!others.upper.if_finite()) return ones.lower > others.lower;
    return ones.upper.if_finite() && ones.upper.number() - ones.lower.number() <
                                         others.upper.number() - others.lower.number();
  }

  void adopt(std::shared_ptr<Prover> prover) {
    prover_ = std::move(prover);
    result_.bounds_at = [proved = prover_, &problem = task_.problem](State state) {
      return shown_bounds(problem, *proved, state);
    };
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
  bool is_relatively_close(const Prover& prover, double epsilon) const {
    const bool counts_from_one =
        prover.sign() == RewardSign::absent && task_.problem.game.property.is_complemented;
    const Fixed origin = counts_from_one ? fixed_one : 0;
    return std::ranges::all_of(task_.watched, [&](State state) {
      const auto [lower, upper, exponent] = prover.bounds(state).value();
      return relative_gap({lower - origin, upper - origin, exponent}) <= 0.9 * epsilon;
    });
  }

  /// For probabilities that are too small for 36 decimals, or for the first proof's gaps.
  bool prove_scaled(double epsilon) {
    auto scaled =
        std::make_shared<Prover>(task_.problem, prover_->choices(), ProbabilityScale::scaled);
    scaled->prove(sccs_, goal_for(epsilon, false), task_.counters);
    if (!is_relatively_close(*scaled, epsilon)) return false;
    adopt(std::move(scaled));
    return true;
  }

  bool meets_rule(double epsilon) {
    if (!task_.rule.is_relative()) return true;
    // An algorithm that starts with value iteration has its default for a relative error too.
    const double share = task_.algorithm.uses_value_iteration ? task_.rule.epsilon() : epsilon;
    return is_relatively_close(*prover_, share) ||
           (!task_.problem.has_rewards() && prove_scaled(epsilon));
  }

  void solve_exactly() {
    const auto exact = std::make_shared<const Certificate>(
        exact_values(task_.problem, sccs_, prover_ ? prover_->choices() : result_.choices,
                     prover_.get(), options_.monitor));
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
  std::optional<Rival> rival_;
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
  } catch (const Rival::HasWon&) {
    result.converged = false;
  }
  proof.finish();
  return result;
}

}  // namespace ssggen
