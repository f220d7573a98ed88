// Backward induction: one Bellman step for each step of the bound, on two vectors.
//
// Why the bounds hold. Every number is 0 or more, and the iteration is on the answer itself, also
// for `G`. So nothing cancels: a step multiplies the relative error by at most (1+u)^(n+6), for n
// successors and the unit roundoff u, and taking the best action adds none. A positive number never
// falls below `least_positive`, which adds an absolute error that is carried along too. So 0 stands
// only for an exact 0; and a probability is 1 only if it is exactly that. Once a step changes no
// number, no later one would, so those are skipped and still counted in the error.
//
// The cheapest kind of number whose error will do is taken. The last kind is exact.
#include "solver/step_bounds.hpp"

#include <cmath>

#include "core/slices.hpp"
#include "solver/numbers/wide_float.hpp"

namespace ssggen {
namespace {

constexpr double least_positive = 0x1p-1000;

/// Steps that treat each state alike.
struct InductionPhase {
  std::uint32_t steps;
  /// Where the play has ended well or badly; either may be empty.
  StateSet hits;
  StateSet misses;
  bool earns = false;
};

/// From the last step to the first.
std::vector<InductionPhase> phases_of(const Property& property) {
  using Phases = std::vector<InductionPhase>;
  return match(
      property.objective,
      [&](BoundedReachability bounded) {
        return Phases{
            {bounded.steps.last - bounded.steps.first, property.targets, property.stopped},
            {bounded.steps.first, {}, property.stopped_early}};
      },
      [](const CumulativeReward& cumulative) {
        return Phases{{.steps = cumulative.steps, .earns = true}};
      },
      [](const InstantaneousReward& instantaneous) { return Phases{{instantaneous.step}}; },
      [](AnyOf<Reachability, ReachabilityReward, TotalReward, DiscountedReward>) {
        return Phases();
      });
}

template <class Float>
Rational unit_roundoff() {
  // GMP truncates, and may drop a limb on the way.
  const int digits =
      std::is_class_v<Float> ? WideFloat::bits - 66 : std::numeric_limits<Float>::digits;
  return std::ldexp(1.0, -digits);
}

/// Of all steps together.
template <class Float>
Rational relative_error(const GameData& game) {
  std::uint32_t widest = 0;
  for (const Action action : IndexRange{0, game.graph.action_count()})
    widest = std::max(widest, game.graph.transitions(action).size());
  const Rational sum =
      unit_roundoff<Float>() * (widest + 6.0) * (game.property.objective.steps().last + 1.0);
  return sum < Rational(1, 2) ? Rational(sum / (1 - sum)) : 1;
}

Rational largest_reward(const GameData& game) { return std::ranges::max(game.rewards().numbers); }

template <class Float>
class RoundedInduction {
 public:
  using Number = Float;

  explicit RoundedInduction(const GameData& game)
      : game_(game),
        is_probability_(is_probability(game.property.objective)),
        below_one_(number_of(1 - unit_roundoff<Float>())),
        relative_(relative_error<Float>(game)) {
    for (const Rational& probability : game.arena.probabilities)
      probabilities_.push_back(number_of(probability));
    for (const Rational& reward : game.rewards().numbers) rewards_.push_back(number_of(reward));
    const double steps = game.property.objective.steps().last + 1.0;
    absolute_ = Rational(8 * least_positive * steps) *
                (is_probability_ ? 1 : Rational(2 * steps * largest_reward(game)));
  }

  Number whole(int number) const { return number; }
  Number reward(ProbabilityId id) const {
    return id == NumberTable::zero ? Float(0) : std::max(rewards_[id], least_);
  }
  void begin_step() {}
  bool is_unchanged(const Number& before, const Number& after) const { return before == after; }

  void find_action_value(State state, Action action, bool earns, const std::vector<Number>& values,
                         Number& sum) const {
    sum = 0;
    if (earns)
      sum =
          reward(game_.rewards().id_of_state(state)) + reward(game_.rewards().id_of_action(action));
    bool is_positive = false;
    bool is_one = true;
    for (const Transition transition : game_.graph.transitions(action)) {
      const Number& value = values[game_.graph.successors[transition]];
      sum += probabilities_[game_.arena.probability_ids[transition]] * value;
      is_positive |= value > 0;
      is_one &= value == 1;
    }
    if (is_positive && sum < least_) sum = least_;
    if (is_probability_ && (is_one || sum > below_one_)) sum = is_one ? Float(1) : below_one_;
  }

  Bounds bounds_of(const Number& number) const {
    const Rational near = fraction_of(number);
    if (near == 0 || (is_probability_ && near == 1)) return {near, near, near};
    const Rational lower = std::max(Rational(0), Rational((near - absolute_) / (1 + relative_)));
    Rational upper = (near + absolute_) / (1 - relative_);
    if (is_probability_ && upper > 1) upper = 1;
    return {lower, upper, shortest_decimal_within(lower, upper)};
  }

 private:
  /// A built-in type has at most as many digits as three doubles.
  static Float number_of(Rational rest) {
    if constexpr (std::is_class_v<Float>) {
      return rest;
    } else {
      std::array<double, 3> parts{};
      for (double& part : parts) rest -= part = nearest_double(rest);
      return Float{parts[2]} + parts[1] + parts[0];
    }
  }

  static Rational fraction_of(Float rest) {
    Rational sum;
    if constexpr (std::is_class_v<Float>) {
      sum = static_cast<const mpf_class&>(rest);
    } else {
      for (int part = 0; part < 3; ++part) {
        const auto leading = static_cast<double>(rest);
        sum += leading;
        rest -= leading;
      }
    }
    return sum;
  }

  const GameData& game_;
  bool is_probability_;
  Float least_ = least_positive;
  Float below_one_;
  Rational relative_;
  Rational absolute_;
  std::vector<Float> probabilities_;
  std::vector<Float> rewards_;
};

/// Numerators over one denominator, which grows with each step. So no step has to cancel a
/// fraction.
class ExactInduction {
 public:
  using Number = mpz_class;

  explicit ExactInduction(const GameData& game)
      : game_(game),
        growth_(over_one_denominator(game.arena.probabilities, probabilities_)),
        denominator_(over_one_denominator(game.rewards().numbers, rewards_)) {}

  Number whole(int number) const { return number * denominator_; }
  Number reward(ProbabilityId id) const { return rewards_[id]; }
  bool is_unchanged(const Number& before, const Number& after) const {
    return before * growth_ == after;
  }

  void begin_step() {
    denominator_ *= growth_;
    for (mpz_class& number : rewards_) number *= growth_;
  }

  void find_action_value(State state, Action action, bool earns, const std::vector<Number>& values,
                         Number& sum) const {
    sum = 0;
    if (earns)
      sum = rewards_[game_.rewards().id_of_state(state)] +
            rewards_[game_.rewards().id_of_action(action)];
    for (const Transition transition : game_.graph.transitions(action)) {
      mpz_addmul(sum.get_mpz_t(),
                 probabilities_[game_.arena.probability_ids[transition]].get_mpz_t(),
                 values[game_.graph.successors[transition]].get_mpz_t());
    }
  }

  Bounds bounds_of(const Number& number) const {
    Rational value(number, denominator_);
    value.canonicalize();
    return {value, value, value};
  }

 private:
  static mpz_class over_one_denominator(const std::vector<Rational>& numbers,
                                        std::vector<mpz_class>& numerators) {
    mpz_class common = 1;
    for (const Rational& number : numbers) common = lcm(common, number.get_den());
    for (const Rational& number : numbers)
      numerators.emplace_back(number.get_num() * (common / number.get_den()));
    return common;
  }

  const GameData& game_;
  std::vector<mpz_class> probabilities_;
  std::vector<mpz_class> rewards_;
  mpz_class growth_;
  mpz_class denominator_;
};

template <class Arithmetic>
class BackwardInduction {
 public:
  using Number = typename Arithmetic::Number;

  BackwardInduction(const GameData& game, const Monitor& monitor)
      : game_(game),
        monitor_(monitor),
        arithmetic_(game),
        choices_(game.graph.first_action.begin(), game.graph.first_action.end() - 1) {}

  StepBoundedResult run() && {
    const Property& property = game_.property;
    const std::vector<InductionPhase> phases = phases_of(property);
    for (const State state : game_.graph.states()) {
      values_.push_back(is_probability(property.objective)
                            ? ended(property.targets[state])
                            : arithmetic_.reward(phases[0].earns
                                                     ? NumberTable::zero
                                                     : game_.rewards().id_of_state(state)));
    }
    next_ = values_;
    for (const InductionPhase& phase : phases) {
      for (std::uint32_t step = 0; step < phase.steps && take_step(phase); ++step) {
      }
    }
    StepBoundedResult result{.choices = std::move(choices_), .iterations = iterations_};
    result.answer_at = [values = std::move(values_), arithmetic = std::move(arithmetic_)](
                           State state) { return arithmetic.bounds_of(values[state]); };
    return result;
  }

 private:
  Number ended(bool is_hit) const {
    return arithmetic_.whole(is_hit != game_.property.is_complemented ? 1 : 0);
  }

  /// False if it changes nothing.
  bool take_step(const InductionPhase& phase) {
    // Reading the clock would take longer than a tiny step.
    if (iterations_++ % 64 == 0 || game_.graph.transition_count() > 1000)
      monitor_.report("steps", iterations_, game_.property.objective.steps().last);
    arithmetic_.begin_step();
    const std::array ends = {ended(false), ended(true)};
    const bool is_unchanged = all_slices(game_.graph.state_count(), [&](IndexRange states) {
      bool are_unchanged = true;
      Number other{};
      for (const State state : states) {
        const bool is_hit = !phase.hits.empty() && phase.hits[state];
        if (is_hit || (!phase.misses.empty() && phase.misses[state])) {
          next_[state] = ends[is_hit ? 1 : 0];
        } else {
          choose(state, phase.earns, other);
        }
        are_unchanged = are_unchanged && arithmetic_.is_unchanged(values_[state], next_[state]);
      }
      return are_unchanged;
    });
    values_.swap(next_);
    return !is_unchanged;
  }

  void choose(State state, bool earns, Number& other) {
    const bool wants_more = game_.is_maximizer(state) != game_.property.is_complemented;
    const IndexRange actions = game_.graph.actions(state);
    Number& best = next_[state];
    choices_[state] = actions.first;
    arithmetic_.find_action_value(state, actions.first, earns, values_, best);
    for (const Action action : IndexRange{actions.first + 1, actions.last}) {
      arithmetic_.find_action_value(state, action, earns, values_, other);
      if (wants_more ? other <= best : other >= best) continue;
      best = other;
      choices_[state] = action;
    }
  }

  const GameData& game_;
  const Monitor& monitor_;
  Arithmetic arithmetic_;
  std::vector<Number> values_;
  std::vector<Number> next_;
  std::vector<Action> choices_;
  std::uint64_t iterations_ = 0;
};

/// Bounds that differ hold a value that is not 0, and no probability of 1.
std::optional<bool> verdict_of(const Property& property, const StepBoundedResult& result) {
  const Threshold& threshold = property.threshold.value();
  const bool is_at_an_end =
      threshold.bound == 0 || (threshold.bound == 1 && is_probability(property.objective));
  return threshold.holds([&](State state) {
    const Bounds answer = result.answer_at(state);
    const Amount between = Rational(1, 2);
    return is_at_an_end && answer.lower != answer.upper
               ? threshold.is_met_within(between, between)
               : threshold.is_met_within(answer.lower, answer.upper);
  });
}

}  // namespace

StepBoundedResult solve_step_bounded(const GameData& game, const SolveOptions& options) {
  // Some of the gap is kept back for printing the bounds.
  const Rational allowed = options.epsilon.value_or(default_proof_epsilon) / 4;
  const bool may_round = !options.exact && largest_reward(game) < 1e200 &&
                         std::ranges::none_of(game.rewards().numbers, [](const Rational& reward) {
                           return reward > 0 && reward < 1e-200;
                         });
  StepBoundedResult result;
  const auto is_settled_by = [&]<class Arithmetic>(std::type_identity<Arithmetic>) {
    result = BackwardInduction<Arithmetic>(game, options.monitor).run();
    if (game.property.threshold) result.holds = verdict_of(game.property, result);
    return !game.property.threshold || result.holds;
  };
  const auto is_settled_in = [&]<class Float>(Float) {
    return relative_error<Float>(game) <= std::min(allowed, Rational(1, 1000)) &&
           is_settled_by(std::type_identity<RoundedInduction<Float>>());
  };
  if (!may_round || !(is_settled_in(0.0) || is_settled_in(0.0L) || is_settled_in(WideFloat())))
    is_settled_by(std::type_identity<ExactInduction>());
  return result;
}

}  // namespace ssggen
