#include "solver/proving/shown_bounds.hpp"

#include "support/numbers.hpp"

namespace ssggen {
namespace {

/// The shortest decimal shows no digit that the bounds do not support.
Fixed shortest_fixed_within(Fixed lower, Fixed upper) {
  for (Fixed unit = fixed_one;; unit /= 10) {
    const Fixed candidate = (lower + upper + unit) / (2 * unit) * unit;
    if (lower <= candidate && candidate <= upper) return candidate;
  }
}

}  // namespace

Bounds shown_bounds(const Problem& problem, const Prover& prover, State state) {
  constexpr double short_gap = default_proof_epsilon / 10;
  const std::optional<ScaledBounds> proved = prover.bounds(state);
  if (!proved) return Bounds::trivial(problem.game);
  const auto [lower, upper] = prover.sign() == RewardSign::negative
                                  ? std::pair(-proved->upper, -proved->lower)
                                  : std::pair(proved->lower, proved->upper);
  Bounds bounds{rational_of(lower, proved->exponent), rational_of(upper, proved->exponent)};
  const bool is_scaled = prover.sign() != RewardSign::absent;
  if (is_scaled && relative_gap(*proved) <= short_gap) {
    bounds.estimate = shortest_decimal_within(bounds.lower.number(), bounds.upper.number());
  } else if (!is_scaled && upper - lower <= fixed_near(short_gap)) {
    bounds.estimate = rational_of(shortest_fixed_within(lower, upper));
  } else {
    bounds.estimate = Rational((bounds.lower.number() + bounds.upper.number()) / 2);
  }
  if (!prover.has_scaled_probabilities()) return bounds;
  for (Amount* number : {&bounds.lower, &bounds.upper, &bounds.estimate})
    *number = probability_of(number->number(), prover.sign());
  if (prover.sign() == RewardSign::negative) std::swap(bounds.lower, bounds.upper);
  return bounds;
}

}  // namespace ssggen
