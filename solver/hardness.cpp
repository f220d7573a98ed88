// Hardness counts iterations, whose arithmetic is the same on every machine. Presets and corpora
// choose games by their class, so the counts that decide it must never change: those of bvi, and
// for rewards those of iterations_until_near.
#include "solver/hardness.hpp"

#include <algorithm>
#include <cmath>

#include "core/graph_analysis/mecs.hpp"
#include "core/graph_analysis/sccs.hpp"
#include "solver/iteration/iteration.hpp"
#include "solver/task.hpp"
#include "support/fail.hpp"

namespace ssggen {
namespace {

constexpr double class_precision = 1e-6;
constexpr std::uint64_t easy_iterations = 100;
constexpr std::uint64_t medium_iterations = 1'000;
constexpr std::uint64_t hard_iterations = 10'000;
constexpr std::uint32_t deep_chain = 20;

/// Runs algorithms on the unknown states, watching the initial ones.
class HardnessProbe {
 public:
  HardnessProbe(const Problem& problem, const Monitor& monitor)
      : problem_(problem),
        cutter_(problem),
        game_(cutter_.cut(problem.graph_analysis.unknown_states(), SelfLoops::keep)),
        rule_(problem.game.property, class_precision, false) {
    options_.monitor = monitor;
  }

  IterationRun start(std::uint64_t most_iterations) {
    IterationRun run = whole_run(problem_, game_, options_, rule_, counters_);
    run.watch_only(problem_.unknown_initial_states());
    run.most_iterations = most_iterations;
    return run;
  }

  /// True if all the iterations allowed do not bring the upper bound near `deflated` without
  /// deflation.
  bool needs_deflation(const std::vector<double>& deflated) {
    IterationRun run = start(hard_iterations);
    const auto bellman = run.make_operator(run.upward());
    std::vector<double>& upper = run.upper;
    std::vector<double> next = upper;
    const auto is_above = [&] {
      return std::ranges::any_of(run.watched, [&](State state) {
        return upper[state] > deflated[state] + class_precision;
      });
    };
    for (double step = 1;
         is_above() && !is_stalled(step, class_precision) && run.begin_iteration();) {
      bellman.apply(upper, next);
      step = 0;
      for (const State state : game_.inner()) {
        step = std::max(step, upper[state] - next[state]);
        upper[state] = std::min(upper[state], next[state]);
      }
    }
    return is_above();
  }

  /// For rewards: the iterations until vi is near these values of all states, which it cannot know.
  std::uint64_t iterations_until_near(const std::vector<double>& values) {
    IterationRun run = start(hard_iterations);
    if (!start_from_below(run)) return hard_iterations + 1;
    const auto bellman = run.make_operator(run.downward());
    for (std::vector<double> next = run.lower; is_far_from(values, run); run.lower.swap(next)) {
      if (!run.begin_iteration()) return hard_iterations + 1;
      bellman.apply(run.lower, next);
    }
    return run.iterations;
  }

  /// A value that has underflowed to 0 is never approached to a relative error.
  bool is_far_from(const std::vector<double>& values, const IterationRun& run) const {
    return std::ranges::any_of(run.watched, [&](State state) {
      const double value = values[game_.states[state]];
      return value == 0 || std::abs(std::abs(run.lower[state]) / value - 1) > class_precision;
    });
  }

  bool has_cycle_without_reward() const {
    return find_mecs(game_.graph, Predecessors(game_.graph), game_.inner_states(), options_.monitor,
                     game_.free_actions())
               .count() > 0;
  }

  std::uint32_t chain_depth() const {
    const auto lengths =
        chain_lengths(game_.graph, find_sccs(game_.graph, game_.inner_states(), options_.monitor));
    return *std::max_element(lengths.begin(), lengths.end());
  }

  /// The naive stop can take long to be wrong, so small games get more iterations for it.
  std::uint64_t naive_iteration_limit() const {
    return std::max<std::uint64_t>(hard_iterations, 500'000'000 / game_.graph.transition_count());
  }

 private:
  const Problem& problem_;
  SubgameCutter cutter_;
  const Subgame& game_;
  StoppingRule rule_;
  SolveOptions options_;
  Counters counters_;
};

/// One more than the limit if it did not converge.
std::uint64_t iterations_of(bool (*iterate)(IterationRun&), IterationRun& run) {
  return iterate(run) ? run.iterations : run.most_iterations + 1;
}

std::string class_of(std::uint64_t iterations) {
  return iterations <= easy_iterations     ? "easy"
         : iterations <= medium_iterations ? "medium"
         : iterations <= hard_iterations   ? "hard"
                                           : "extreme";
}

Solution precise_solution(const Problem& problem, const Monitor& monitor) {
  Solution solution =
      solve(problem, {.monitor = monitor, .every_state = problem.game.initial_states().size() > 1});
  monitor.check();
  if (!solution.converged)
    fail<NotAchieved>("its value could not be found, and the traits depend on it");
  return solution;
}

/// The value is shown without its bounds, so it must be 0 or 1 only if it is exactly that.
double shown_value(const Problem& problem, const Solution& solution, const Monitor& monitor) {
  if (solution.value == 1 && solution.lower < 1 && is_probability(problem.asked.property.objective))
    return std::nextafter(1.0, 0.0);
  if (solution.value != 0 || solution.upper == 0 || problem.reduction) return solution.value;
  const Solution closer = solve(problem, {.relative = true, .monitor = monitor});
  monitor.check();
  return closer.converged && closer.value > 0 ? closer.value : closer.upper;
}

/// By state, and right for the initial ones.
std::vector<double> initial_values(const Problem& problem, const Solution& solution) {
  return solution.values.empty()
             ? std::vector<double>(problem.game.graph.state_count(), solution.value)
             : solution.values;
}

Classification classify_rewards(const Problem& problem, const Solution& solution,
                                const Monitor& monitor) {
  if (problem.unknown_initial_states().empty()) return {"trivial", {}, {{"vi", 0}}};
  const std::vector<double> values = initial_values(problem, solution);
  HardnessProbe probe(problem, monitor);
  IterationRun vi = probe.start(probe.naive_iteration_limit());
  const std::uint64_t vi_iterations = iterations_of(iterate_vi, vi);
  Classification result{class_of(probe.iterations_until_near(values)), {}, {{"vi", vi_iterations}}};
  if (vi_iterations <= vi.most_iterations && probe.is_far_from(values, vi))
    result.traits.emplace_back("fools-vi");
  if (probe.has_cycle_without_reward()) result.traits.emplace_back("free-cycle");
  if (probe.chain_depth() >= deep_chain) result.traits.emplace_back("deep-chain");
  return result;
}

Classification classify_probabilities(const Problem& problem, const Solution& solution,
                                      const Monitor& monitor) {
  if (problem.unknown_initial_states().empty())
    return {"trivial", {}, {{"vi", 0}, {"bvi", 0}, {"ovi", 0}}};

  HardnessProbe probe(problem, monitor);
  IterationRun bvi = probe.start(medium_iterations);
  const auto is_far_off = [&](const std::vector<double>& bounds) {
    return std::ranges::any_of(bvi.watched, [&](State inner) {
      const double answer =
          !solution.values.empty() ? solution.values[bvi.game.states[inner]] : solution.value;
      return std::abs((problem.game.property.is_complemented ? 1 - answer : answer) -
                      bounds[inner]) > class_precision;
    });
  };
  std::uint64_t bvi_iterations = iterations_of(iterate_bvi, bvi);
  const bool is_lower_slow = is_far_off(bvi.lower);
  const bool is_upper_slow = is_far_off(bvi.upper);
  if (bvi_iterations > medium_iterations) {
    bvi.most_iterations = hard_iterations;
    bvi_iterations = iterations_of(iterate_bvi, bvi);
  }
  IterationRun vi = probe.start(probe.naive_iteration_limit());
  const std::uint64_t vi_iterations = iterations_of(iterate_vi, vi);
  IterationRun ovi = probe.start(hard_iterations);
  Classification result{
      class_of(bvi_iterations),
      {},
      {{"vi", vi_iterations}, {"bvi", bvi_iterations}, {"ovi", iterations_of(iterate_ovi, ovi)}}};

  for (const auto& [trait, applies] :
       {std::pair("fools-vi", vi_iterations <= vi.most_iterations && is_far_off(vi.lower)),
        {"needs-deflation", probe.needs_deflation(bvi.upper)},
        {"slow-lower", is_lower_slow},
        {"slow-upper", is_upper_slow},
        {"deep-chain", probe.chain_depth() >= deep_chain}}) {
    if (applies) result.traits.emplace_back(trait);
  }
  return result;
}

}  // namespace

std::string hardness_of(const Game& game, const Monitor& monitor) {
  require_no_step_bound(game.objective(), "classified");
  const Problem problem(game.data(), monitor);
  if (problem.unknown_initial_states().empty()) return "trivial";
  HardnessProbe probe(problem, monitor);
  return class_of(match(
      game.objective(),
      [&](AnyOf<Reachability, DiscountedReward>) {
        IterationRun bvi = probe.start(hard_iterations);
        return iterations_of(iterate_bvi, bvi);
      },
      [&](AnyOf<ReachabilityReward, TotalReward>) {
        return probe.iterations_until_near(
            initial_values(problem, precise_solution(problem, monitor)));
      },
      [](StepBounded) -> std::uint64_t { refuse_step_bound("classified"); }));
}

Classification classify(const Game& game, const Monitor& monitor) {
  require_no_step_bound(game.objective(), "classified");
  const Problem problem(game.data(), monitor);
  const Solution solution = precise_solution(problem, monitor);
  Classification result = match(
      game.objective(),
      [&](Reachability) { return classify_probabilities(problem, solution, monitor); },
      [&](AnyOf<ReachabilityReward, TotalReward>) {
        return classify_rewards(problem, solution, monitor);
      },
      [&](const DiscountedReward&) { return classify(problem.reduction->game(), monitor); },
      [](StepBounded) -> Classification { refuse_step_bound("classified"); });
  result.value = shown_value(problem, solution, monitor);
  return result;
}

}  // namespace ssggen
