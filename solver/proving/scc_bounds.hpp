// Sound bounds for one SCC, from sound bounds on its exits.
#pragma once

#include <optional>

#include "solver/subgame.hpp"
#include "ssggen/monitor.hpp"

namespace ssggen {

struct SccRequest {
  const Subgame& game;
  /// How much wider than the exits' the bounds may be; for rewards, as a share of the value.
  Fixed allowance;
  /// True if the choices are likely to be optimal already.
  bool has_good_guess;
  /// True if the bounds must pass the rules of a certificate, not merely hold.
  bool needs_certificate;
  const Monitor& monitor;
};

struct SccBounds {
  /// For all states. The caller sets those of the exits.
  std::vector<Fixed> lower;
  std::vector<Fixed> upper;
  /// The caller sets a first guess. Maximizer's secure the lower bound, and Minimizer's the upper.
  Choices choices;
  /// For rewards: each state's bounds are times this power of two.
  std::vector<int> exponents;
  /// If the SCC had to be solved in fractions: the bounds before rounding, which a certificate
  /// needs.
  std::vector<Rational> exact_lower;
  std::vector<Rational> exact_upper;
  std::uint64_t rounds = 0;
  bool needed_more_precision = false;

  ScaledBounds scaled(State state) const { return {lower[state], upper[state], exponents[state]}; }
  /// Rounds the exits' bounds outwards to one exponent, which none has more than.
  void move_to_unit(int unit);
};

/// The largest difference between the two bounds.
Fixed widest_gap(const SccBounds& bounds, IndexRange states);

/// The same as a share of the value.
double widest_relative_gap(const SccBounds& bounds, IndexRange states);

/// The least power of two that no step reward and no exit exceeds, and that is not negligible.
int least_unit(const Subgame& game, const SccBounds& bounds);

/// The nearest number that a value can be.
inline Fixed within_range(const Subgame& game, Fixed value) {
  return game.reward_sign == RewardSign::negative ? std::clamp<Fixed>(value, -fixed_one, 0)
                                                  : std::clamp<Fixed>(value, 0, fixed_one);
}

/// One of the bounds in fractions, with 0 for the inner states.
std::vector<Rational> exit_values(const Subgame& game, const SccBounds& bounds,
                                  std::vector<Fixed> SccBounds::*bound);

/// From this size on, tighten_large is tried first.
constexpr std::size_t fewest_states_of_large_scc = 2000;

/// Far faster than `tighten` where plays mix well, best with the states in the game's own order.
/// Elsewhere it soon returns false, and `bounds` is then of no use.
bool tighten_large(const SccRequest& request, SccBounds& bounds);

/// Throws BlockTooHard if the SCC defeats doubles and is too large for fractions.
void tighten(const SccRequest& request, SccBounds& bounds);

}  // namespace ssggen
