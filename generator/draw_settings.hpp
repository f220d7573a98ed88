#pragma once

#include "generator/parameters.hpp"

namespace ssggen {

/// The parameters that all guidelines share, as numbers. States come in three runs: the inner
/// states, the sinks, the targets. Probabilities are whole weights out of `grid`.
struct DrawSettings {
  /// Throws UsageError if the sinks and targets leave no room.
  explicit DrawSettings(const Recipe& recipe);

  IndexRange absorbing() const { return {inner.last, states}; }
  double expected_transitions() const;

  std::uint32_t states;
  IndexRange inner;
  IndexRange sinks;
  IndexRange targets;
  /// True if a block follows. The state numbered `states` then stands for its first state.
  bool has_next_block = false;
  Rational minimizer_share;
  CountRange actions;

  std::uint64_t grid;
  std::uint64_t least_weight;
  /// No more than the smallest probability allows.
  std::uint64_t max_transitions;
  std::uint64_t max_absorbed_weight;
  Rational probabilistic_share;
  /// If it is empty, every successor is equally likely.
  std::optional<Rational> exit_share;
};

}  // namespace ssggen
