// Where a play takes 2^n steps to leave, the values of neighbours differ by 2^-n, so bounds that
// pass the check would need n bits each. But their offsets from one value need few bits, given an
// exponent that does not run out. The anchor is the state that is visited most, and its bound is c.
// Stopping the play there, let g be the probability of leaving, a the exits' bounds weighted by
// their probabilities, and w the sum of g over the expected visits. The offset a - c g then ties
// with every Bellman step. Taking away tilt * w gives each state a margin of tilt * g, and c is set
// low enough for the anchor to have one too. Upper bounds mirror that. Elimination never subtracts,
// so its errors stay far below the margin; BoundCheck sees to it that they have.
#include "solver/proving/slow_chain.hpp"

#include <cmath>
#include <limits>

#include "solver/bound_check.hpp"
#include "solver/chains/blocks.hpp"
#include "solver/numbers/wide_float.hpp"

namespace ssggen {
namespace {

using WideValues = std::vector<WideFloat>;

/// A positive number by its logarithm: rough, but quick and of any size.
struct Magnitude {
  double logarithm = -std::numeric_limits<double>::max();

  Magnitude() = default;
  explicit Magnitude(const Rational& number) {
    long above = 0;
    long below = 0;
    const double ratio = mpz_get_d_2exp(&above, number.get_num_mpz_t()) /
                         mpz_get_d_2exp(&below, number.get_den_mpz_t());
    logarithm = std::log2(ratio) + static_cast<double>(above - below);
  }

  Magnitude& operator+=(Magnitude other) {
    const auto [low, high] = std::minmax({logarithm, other.logarithm});
    logarithm = high + std::log2(1 + std::exp2(low - high));
    return *this;
  }
  friend Magnitude operator*(Magnitude left, Magnitude right) {
    left.logarithm += right.logarithm;
    return left;
  }
  friend Magnitude operator/(Magnitude left, Magnitude right) {
    left.logarithm -= right.logarithm;
    return left;
  }
};

/// The play stops on coming to `stop`, which may be `none`. Each state's action has its number.
template <class Number>
Elimination<Number> eliminate(const Subgame& game, State stop, const Monitor& monitor) {
  Equations<Number> equations;
  equations.terms.reserve(game.graph.transition_count());
  equations.leaks.reserve(game.inner_count);
  for (const State state : game.inner()) {
    Number leak{};
    for (const Transition transition : game.graph.transitions(state)) {
      const State next = game.graph.successors[transition];
      Number probability(*game.weights[transition]->exact);
      if (next == stop || next >= game.inner_count) {
        leak += probability;
      } else {
        equations.terms.push_back({next, std::move(probability)});
      }
    }
    equations.close_row(std::move(leak));
  }
  Elimination<Number> elimination(
      equations, {~std::uint64_t{0}, 100 * equations.terms.size() + 100'000'000}, monitor);
  if (elimination.core().size() > 0) throw BlockTooHard();
  return elimination;
}

State most_visited(const Subgame& game, const Monitor& monitor) {
  std::vector<Magnitude> visits(game.inner_count, Magnitude(1));
  eliminate<Magnitude>(game, none, monitor).count_visits(visits);
  return static_cast<State>(std::ranges::max_element(visits, {}, &Magnitude::logarithm) -
                            visits.begin());
}

/// All values are in units of a Fixed. The anchor's own entries are for a play that starts there.
class AnchoredChain {
 public:
  explicit AnchoredChain(const SccRequest& request)
      : game_(request.game),
        monitor_(request.monitor),
        anchor_(most_visited(game_, request.monitor)),
        elimination_(eliminate<WideFloat>(game_, anchor_, request.monitor)),
        leaving_(value_of_exits(std::vector<Fixed>(game_.graph.state_count(), 1))),
        lingering_(solved(leaving_)) {
    WideFloat longest = lingering_[anchor_] / leaving_[anchor_];
    for (const WideFloat& steps : lingering_) longest = std::max(longest, steps);
    // As far as the allowance permits, the tilt is large enough for the check to need no fractions.
    tilt_ = std::min<WideFloat>(0x1p-80 * 1e36, units_of(request.allowance) / (16 * longest));
  }

  WideValues value_of_exits(const std::vector<Fixed>& numbers) const {
    WideValues direct(game_.inner_count);
    for (const State state : game_.inner()) {
      for (const Transition transition : game_.graph.transitions(state)) {
        const State next = game_.graph.successors[transition];
        if (next >= game_.inner_count)
          direct[state] += WideFloat(*game_.weights[transition]->exact * integer_of(numbers[next]));
      }
    }
    return solved(std::move(direct));
  }

  /// `outward` is -1 for lower bounds and 1 for upper ones; `exit_value` is value_of_exits of the
  /// same bounds.
  bool set_bounds(int outward, const WideValues& exit_value, std::vector<Fixed>& numbers,
                  Choices& choices) const {
    const WideFloat tilt = outward * tilt_;
    const WideFloat level =
        (exit_value[anchor_] + 2 * tilt * lingering_[anchor_]) / leaving_[anchor_];
    const Fixed centre = fixed_of(mpz_class(level)) + 2 * outward;
    const WideFloat wide_centre = integer_of(centre);
    WideValues offsets(game_.inner_count);
    for (const State state : game_.inner()) {
      if (state != anchor_)
        offsets[state] =
            exit_value[state] - wide_centre * leaving_[state] + tilt * lingering_[state];
    }
    for (const State exit : game_.exits()) offsets.emplace_back(integer_of(numbers[exit] - centre));

    BoundCheck check(game_, offsets);
    if (!(outward < 0 ? check.are_lower_bounds(integer_of(-centre), choices, monitor_)
                      : check.are_upper_bounds(integer_of(fixed_one - centre), choices, monitor_)))
      return false;
    // Cutting off the fraction errs by less than one unit.
    for (const State state : game_.inner())
      numbers[state] =
          std::clamp<Fixed>(centre + fixed_of(mpz_class(offsets[state])) + outward, 0, fixed_one);
    return true;
  }

 private:
  WideValues solved(WideValues values) const {
    elimination_.solve(values, monitor_, [](WideValues&) {});
    return values;
  }

  const Subgame& game_;
  const Monitor& monitor_;
  State anchor_;
  Elimination<WideFloat> elimination_;
  /// g and w, as named at the top of this file.
  WideValues leaving_;
  WideValues lingering_;
  WideFloat tilt_;
};

}  // namespace

bool tighten_slow_chain(const SccRequest& request, SccBounds& bounds) {
  try {
    const AnchoredChain chain(request);
    WideValues exit_value = chain.value_of_exits(bounds.lower);
    if (!chain.set_bounds(-1, exit_value, bounds.lower, bounds.choices)) return false;
    const auto first_exit = request.game.inner_count;
    if (!std::equal(bounds.lower.begin() + first_exit, bounds.lower.end(),
                    bounds.upper.begin() + first_exit))
      exit_value = chain.value_of_exits(bounds.upper);
    return chain.set_bounds(1, exit_value, bounds.upper, bounds.choices);
  } catch (const BlockTooHard&) {
    return false;
  }
}

}  // namespace ssggen
