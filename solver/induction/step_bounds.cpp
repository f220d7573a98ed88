// Backward induction: one Bellman step for each step of the bound, on two vectors.
//
// It takes the cheapest arithmetic whose error is small enough, and the last one is exact. Once a
// step changes no number, no later one would, so those are skipped and still counted in the error.
#include "solver/induction/step_bounds.hpp"

#include "core/slices.hpp"
#include "solver/induction/exact_induction.hpp"
#include "solver/induction/rounded_induction.hpp"

namespace ssggen {
namespace {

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

/// If the bounds differ, the value is not 0, nor a probability of 1. That decides those thresholds.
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
