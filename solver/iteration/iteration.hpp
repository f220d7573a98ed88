// What the algorithms that iterate share.
#pragma once

#include "solver/iteration/bellman_operator.hpp"
#include "solver/stopping_rule.hpp"
#include "ssggen/solve.hpp"
#include "support/record.hpp"

namespace ssggen {

constexpr double default_iteration_epsilon = 1e-6;

/// A run of value iteration on one part of the game. The bounds include the exits', and are on the
/// rule's scale. They must pass BoundCheck whenever an algorithm returns or throws Timeout.
struct IterationRun {
  const Subgame& game;
  const SolveOptions& options;
  const StoppingRule& rule;
  Counters& counters;
  std::vector<double> lower;
  std::vector<double> upper;
  /// The states whose bounds must come close.
  std::vector<State> watched = game.inner_states();
  /// The SCCs on the longest chain, if the game is solved SCC by SCC.
  std::uint32_t depth = 1;
  std::uint64_t iterations = 0;
  std::uint64_t most_iterations = ~std::uint64_t{0};
  /// If it is set, the bounds must be up to date when an iteration begins.
  std::function<void()> before_iteration;

  Rounding<double> downward() const { return outward(game, rule.zero(), -1); }
  Rounding<double> upward() const { return outward(game, rule.zero(), 1); }

  template <class Value>
  BellmanOperator<Value> make_operator(Rounding<Value> rounding) const {
    using Update = typename BellmanOperator<Value>::Update;
    return {game, options.gauss_seidel ? Update::gauss_seidel : Update::simultaneous, rounding};
  }

  /// Takes inner states by their numbers in the whole game. Both they and the subgame's ascend.
  void watch_only(std::span<const State> states);

  /// Counts an iteration that reads each transition `passes` times, and checks the deadline; false
  /// if no more are allowed.
  bool begin_iteration(std::uint64_t passes = 1);
};

/// For `game` as all the problem's unknown states, from the bounds 0 and 1. It watches them all.
IterationRun whole_run(const Problem& problem, const Subgame& game, const SolveOptions& options,
                       const StoppingRule& rule, Counters& counters);

/// Iterations move bounds by less and less, so with such steps the gap would outlast 10^10 more.
inline bool is_stalled(double largest_step, double gap) { return largest_step <= 1e-10 * gap; }

/// The algorithms that others build on.
bool iterate_vi(IterationRun& run);
bool iterate_bvi(IterationRun& run);
bool iterate_ovi(IterationRun& run);

/// Iterates the lower bound until no state rises by more than `precision`.
bool iterate_naively(IterationRun& run, const BellmanOperator<double>& bellman, double precision);

/// With negative step rewards there is no least value to start from, so this finds lower bounds by
/// iterations. False at a stall or the limit on iterations. Any other iteration is left as it is.
bool start_from_below(IterationRun& run);

}  // namespace ssggen
