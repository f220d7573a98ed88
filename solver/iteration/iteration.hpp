// What the algorithms that iterate share.
#pragma once

#include "solver/iteration/sweep.hpp"
#include "solver/stopping_rule.hpp"
#include "ssggen/solve.hpp"
#include "support/record.hpp"

namespace ssggen {

constexpr double default_iteration_epsilon = 1e-6;

/// One part of the game. The bounds include the exits', and are on the rule's scale. They must pass
/// BoundCheck whenever an algorithm returns or throws Timeout.
struct Iteration {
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
  std::uint64_t sweeps = 0;
  std::uint64_t most_sweeps = ~std::uint64_t{0};

  Rounding<double> downward() const { return outward(game, rule.zero(), -1); }
  Rounding<double> upward() const { return outward(game, rule.zero(), 1); }

  template <class Value>
  Sweep<Value> make_sweep(Rounding<Value> rounding) const {
    using Order = typename Sweep<Value>::Order;
    return {game, options.gauss_seidel ? Order::gauss_seidel : Order::simultaneous, rounding};
  }

  /// Takes inner states by their numbers in the whole game. Both they and the subgame's ascend.
  void watch_only(std::span<const State> states);

  /// Counts a sweep that reads each transition so often, and minds the deadline; false if no more
  /// are allowed.
  bool begin_sweep(std::uint64_t passes = 1);
};

/// For `game` as all the problem's unknown states, from the bounds 0 and 1. It watches them all.
Iteration whole_iteration(const Problem& problem, const Subgame& game, const SolveOptions& options,
                          const StoppingRule& rule, Counters& counters);

/// Sweeps move bounds by less and less, so with such steps the gap would outlast 10^10 more.
inline bool is_stalled(double largest_step, double gap) { return largest_step <= 1e-10 * gap; }

/// The algorithms that others build on.
bool iterate_vi(Iteration& iteration);
bool iterate_bvi(Iteration& iteration);
bool iterate_ovi(Iteration& iteration);

/// Sweeps the lower bound until no state rises by more than `precision`.
bool iterate_naively(Iteration& iteration, const Sweep<double>& sweep, double precision);

/// With negative gains there is no least value to start from, so this finds lower bounds by sweeps.
/// False at a stall or the limit on sweeps. Any other iteration is left as it is.
bool start_from_below(Iteration& iteration);

}  // namespace ssggen
