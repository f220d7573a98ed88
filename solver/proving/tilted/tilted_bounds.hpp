// Bounds for an SCC from a game with a cost and a game with a bonus.
#pragma once

#include "solver/proving/end_components.hpp"
#include "solver/proving/tilted/tilted_values.hpp"

namespace ssggen {

/// `Number` is Fixed, or Rational for rewards. One attempt starts from the values of the last.
template <class Number>
class TiltedProof {
 public:
  /// `bounds` has those of the exits, and a first guess of the choices.
  TiltedProof(const SccRequest& request, SccBounds& bounds, EndComponents& mecs,
              bool expects_mixing);

  /// True if it has set sound bounds, however wide. With a `flatness` it concedes states that are
  /// all but won, and if that is more than 0 it merges plateaus.
  bool attempt(Tilt tilt, std::optional<double> flatness = std::nullopt);

  /// After a failed attempt: the choices, if it had come near the values.
  std::optional<Choices> good_guess() const {
    constexpr double small_error = 1e-5;
    return search_.error < small_error ? std::optional(values_.choices()) : std::nullopt;
  }

  /// Finds the strategies without a tilt, as accurately as this one would need.
  bool solve_untilted(Tilt tilt) { return values_.solve_untilted(tilt); }

 private:
  struct Numbers {
    std::vector<Number> by_state;
    int unit;
  };

  std::optional<Quotient> quotient_for(Side side, std::optional<double> flatness);
  std::optional<Numbers> bound(Side side, Tilt tilt, std::optional<double> flatness);
  bool keep_if_sound(Numbers lower, Numbers upper);

  const SccRequest& request_;
  const Subgame& game_;
  SccBounds& bounds_;
  std::vector<ScaledBounds> exits_;
  EndComponents& mecs_;
  TiltedSearch search_;
  TiltedValues<Number> values_;
  double widest_gap_ = 0;
};

}  // namespace ssggen
