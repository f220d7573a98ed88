// Hardness counts sweeps, whose arithmetic is the same on every machine.
#include "solver/hardness.hpp"

#include <algorithm>

#include "core/mecs.hpp"
#include "core/sccs.hpp"
#include "solver/iteration/iteration.hpp"
#include "solver/task.hpp"
#include "support/fail.hpp"

namespace ssggen {
namespace {

constexpr double class_precision = 1e-6;
constexpr std::uint64_t easy_sweeps = 100;
constexpr std::uint64_t medium_sweeps = 1'000;
constexpr std::uint64_t hard_sweeps = 10'000;
constexpr std::uint32_t deep_chain = 20;

/// Runs algorithms on the unknown states, watching the initial ones.
class Trial {
 public:
  Trial(const Problem& problem, const Monitor& monitor)
      : problem_(problem),
        cutter_(problem),
        game_(cutter_.cut(problem.graph_analysis.unknown_states(), SelfLoops::keep)),
        rule_(problem.game.property, class_precision, false) {
    options_.monitor = monitor;
  }

  Iteration start(std::uint64_t most_sweeps) {
    Iteration iteration = whole_iteration(problem_, game_, options_, rule_, counters_);
    iteration.watch_only(problem_.unknown_initial_states());
    iteration.most_sweeps = most_sweeps;
    return iteration;
  }

  /// True if all the sweeps allowed do not bring the upper bound near `deflated` without deflation.
  bool needs_deflation(const std::vector<double>& deflated) {
    Iteration iteration = start(hard_sweeps);
    const auto sweep = iteration.make_sweep(iteration.upward());
    std::vector<double>& upper = iteration.upper;
    std::vector<double> next = upper;
    const auto is_above = [&] {
      return std::ranges::any_of(iteration.watched, [&](State state) {
        return upper[state] > deflated[state] + class_precision;
      });
    };
    for (double step = 1;
         is_above() && !is_stalled(step, class_precision) && iteration.begin_sweep();) {
      sweep.apply(upper, next);
      step = 0;
      for (const State state : game_.inner()) {
        step = std::max(step, upper[state] - next[state]);
        upper[state] = std::min(upper[state], next[state]);
      }
    }
    return is_above();
  }

  /// For rewards: the sweeps until vi is near these values of all states, which it cannot know.
  std::uint64_t sweeps_until_near(const std::vector<double>& values) {
    Iteration iteration = start(hard_sweeps);
    if (!start_from_below(iteration)) return hard_sweeps + 1;
    const auto sweep = iteration.make_sweep(iteration.downward());
    for (std::vector<double> next = iteration.lower; is_far_from(values, iteration);
         iteration.lower.swap(next)) {
      if (!iteration.begin_sweep()) return hard_sweeps + 1;
      sweep.apply(iteration.lower, next);
    }
    return iteration.sweeps;
  }

  bool is_far_from(const std::vector<double>& values, const Iteration& iteration) const {
    return std::ranges::any_of(iteration.watched, [&](State state) {
      return std::abs(std::abs(iteration.lower[state]) / values[game_.states[state]] - 1) >
             class_precision;
    });
  }

  bool has_cycle_without_reward() const {
    return find_mecs(game_.graph, Predecessors(game_.graph), game_.inner_states(), options_.monitor,
                     game_.free_actions())
               .count() > 0;
  }

  std::uint32_t chain_depth() const {
    const auto lengths = chain_lengths(game_.graph, find_sccs(game_.graph, game_.inner_states()));
    return *std::max_element(lengths.begin(), lengths.end());
  }

  /// The naive stop can take long to be wrong, so small games get more sweeps for it.
  std::uint64_t naive_sweep_limit() const {
    return std::max<std::uint64_t>(hard_sweeps, 500'000'000 / game_.graph.transition_count());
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
std::uint64_t sweeps_of(bool (*iterate)(Iteration&), Iteration& iteration) {
  return iterate(iteration) ? iteration.sweeps : iteration.most_sweeps + 1;
}

std::string class_of(std::uint64_t sweeps) {
  return sweeps <= easy_sweeps     ? "easy"
         : sweeps <= medium_sweeps ? "medium"
         : sweeps <= hard_sweeps   ? "hard"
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

/// By state, and right for the initial ones.
std::vector<double> initial_values(const Problem& problem, const Solution& solution) {
  return solution.values.empty()
             ? std::vector<double>(problem.game.graph.state_count(), solution.value)
             : solution.values;
}

Classification classify_rewards(const Problem& problem, const Solution& solution,
                                const Monitor& monitor) {
  if (problem.unknown_initial_states().empty()) return {"trivial", {}, {{"vi", 0}}, solution.value};
  const std::vector<double> values = initial_values(problem, solution);
  Trial trial(problem, monitor);
  Iteration vi = trial.start(trial.naive_sweep_limit());
  const std::uint64_t vi_sweeps = sweeps_of(iterate_vi, vi);
  Classification result{
      class_of(trial.sweeps_until_near(values)), {}, {{"vi", vi_sweeps}}, solution.value};
  if (vi_sweeps <= vi.most_sweeps && trial.is_far_from(values, vi))
    result.traits.emplace_back("fools-vi");
  if (trial.has_cycle_without_reward()) result.traits.emplace_back("free-cycle");
  if (trial.chain_depth() >= deep_chain) result.traits.emplace_back("deep-chain");
  return result;
}

}  // namespace

std::string hardness_of(const Game& game, const Monitor& monitor) {
  const Problem problem(game.data(), monitor);
  if (problem.unknown_initial_states().empty()) return "trivial";
  Trial trial(problem, monitor);
  if (problem.has_gains())
    return class_of(
        trial.sweeps_until_near(initial_values(problem, precise_solution(problem, monitor))));
  Iteration bvi = trial.start(hard_sweeps);
  return class_of(sweeps_of(iterate_bvi, bvi));
}

Classification classify(const Game& game, const Monitor& monitor) {
  const Problem problem(game.data(), monitor);
  const Solution solution = precise_solution(problem, monitor);
  if (problem.has_gains()) return classify_rewards(problem, solution, monitor);
  if (problem.unknown_initial_states().empty())
    return {"trivial", {}, {{"vi", 0}, {"bvi", 0}, {"ovi", 0}}, solution.value};

  Trial trial(problem, monitor);
  Iteration bvi = trial.start(medium_sweeps);
  const auto is_far_off = [&](const std::vector<double>& bounds) {
    return std::ranges::any_of(bvi.watched, [&](State inner) {
      const double answer =
          !solution.values.empty() ? solution.values[bvi.game.states[inner]] : solution.value;
      return std::abs((game.is_complemented() ? 1 - answer : answer) - bounds[inner]) >
             class_precision;
    });
  };
  std::uint64_t bvi_sweeps = sweeps_of(iterate_bvi, bvi);
  const bool is_lower_slow = is_far_off(bvi.lower);
  const bool is_upper_slow = is_far_off(bvi.upper);
  if (bvi_sweeps > medium_sweeps) {
    bvi.most_sweeps = hard_sweeps;
    bvi_sweeps = sweeps_of(iterate_bvi, bvi);
  }
  Iteration vi = trial.start(trial.naive_sweep_limit());
  const std::uint64_t vi_sweeps = sweeps_of(iterate_vi, vi);
  Iteration ovi = trial.start(hard_sweeps);
  Classification result{
      class_of(bvi_sweeps),
      {},
      {{"vi", vi_sweeps}, {"bvi", bvi_sweeps}, {"ovi", sweeps_of(iterate_ovi, ovi)}},
      solution.value};

  for (const auto& [trait, applies] :
       {std::pair("fools-vi", vi_sweeps <= vi.most_sweeps && is_far_off(vi.lower)),
        {"needs-deflation", trial.needs_deflation(bvi.upper)},
        {"slow-lower", is_lower_slow},
        {"slow-upper", is_upper_slow},
        {"deep-chain", trial.chain_depth() >= deep_chain}}) {
    if (applies) result.traits.emplace_back(trait);
  }
  return result;
}

}  // namespace ssggen
