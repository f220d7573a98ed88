// What the proof of one SCC is given, and what it finds.
#pragma once

#include <functional>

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
  // These three may be empty.
  /// Whether a state's bounds must be close. Those of the others need only be sound.
  std::function<bool(State)> matters;
  /// Called whenever the bounds are sound but still too wide.
  std::function<void()> on_wide_bounds;
  /// Called now and then with the work since the last call, in transitions read.
  std::function<void(std::uint64_t)> on_work;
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

  ScaledBounds scaled(State state) const {
    return {lower[state], upper[state], exponents.empty() ? 0 : exponents[state]};
  }

  /// Takes the inner states' numbers, which are times 2^unit, if BoundCheck accepts them. It takes
  /// the choices from `guess` where those serve.
  bool keep_if_sound(const Subgame& game, std::vector<Fixed> below, std::vector<Fixed> above,
                     int unit, Choices guess);
  /// The same for fractions, whose exits must be this one's. It also rounds them outwards.
  bool keep_if_sound(const Subgame& game, std::vector<Rational> below, std::vector<Rational> above,
                     Choices guess, const Monitor& monitor);
};

/// The least power of two that no step reward and no exit exceeds, and that is not negligible. For
/// probabilities it is 0.
int least_unit(const Subgame& game, const SccBounds& bounds);

/// The nearest number that a value can be.
inline Fixed within_range(const Subgame& game, Fixed value) {
  return game.reward_sign == RewardSign::negative ? std::clamp<Fixed>(value, -fixed_one, 0)
                                                  : std::clamp<Fixed>(value, 0, fixed_one);
}

}  // namespace ssggen
