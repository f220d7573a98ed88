// What the algorithms that iterate share.
#pragma once

#include "solver/iteration/sweep.hpp"
#include "ssggen/solve.hpp"
#include "support/record.hpp"

namespace ssggen {

constexpr double default_iteration_epsilon = 1e-6;

/// One part of the game. The bounds include the exits'. They are sound whenever an algorithm
/// returns or throws Timeout.
struct Iteration {
  const Subgame& game;
  const SolveOptions& options;
  Counters& counters;
  std::vector<double> lower;
  std::vector<double> upper;
  /// The states whose bounds must come close.
  IndexRange watched = game.inner();
  /// The SCCs on the longest chain, if the game is solved SCC by SCC.
  std::uint32_t depth = 1;
  std::uint64_t sweeps = 0;
  std::uint64_t most_sweeps = ~std::uint64_t{0};

  double epsilon() const { return options.epsilon.value_or(default_iteration_epsilon); }
  /// Absolute or relative, as the options say.
  double difference(double low, double high) const {
    return options.relative && high > 0 ? (high - low) / high : high - low;
  }

  template <class Value>
  Sweep<Value> make_sweep(Value scale) const {
    using Order = typename Sweep<Value>::Order;
    return {game, options.gauss_seidel ? Order::gauss_seidel : Order::simultaneous, scale};
  }

  /// Takes an inner state by its number in the whole game.
  void watch_only(State state);

  /// Counts a sweep and minds the deadline; false if no more are allowed.
  bool begin_sweep();
};

/// Sweeps move bounds by less and less, so with such steps the gap would outlast 10^10 more.
inline bool is_stalled(double largest_step, double gap) { return largest_step <= 1e-10 * gap; }

/// Each is true if it has converged, and false at a stall or the limit on sweeps.
bool iterate_vi(Iteration& iteration);
bool iterate_bvi(Iteration& iteration);
bool iterate_wp(Iteration& iteration);
bool iterate_ovi(Iteration& iteration);

/// Sweeps the lower bound until no state rises by more than `precision`.
bool iterate_naively(Iteration& iteration, const Sweep<double>& sweep, double precision);

}  // namespace ssggen
