#include "core/objective.hpp"

#include "support/fail.hpp"

namespace ssggen {
namespace {

using UnboundedReward = AnyOf<ReachabilityReward, TotalReward>;
using Probability = AnyOf<Reachability, BoundedReachability>;
using StepBoundedReward = AnyOf<CumulativeReward, InstantaneousReward>;
using WithoutStepBound = AnyOf<Reachability, ReachabilityReward, TotalReward, DiscountedReward>;
using Undiscounted = AnyOf<Reachability, ReachabilityReward, TotalReward, BoundedReachability,
                           CumulativeReward, InstantaneousReward>;

ObjectiveData::Variant variant_of(Objective kind, SharedRewards rewards, Rational discount,
                                  StepWindow steps) {
  switch (kind) {
    case Objective::reachability:
      return Reachability{};
    case Objective::reward_f:
      return ReachabilityReward{std::move(rewards)};
    case Objective::reward_fc:
      return TotalReward{std::move(rewards)};
    case Objective::reward_discounted:
      return DiscountedReward{std::move(rewards), std::move(discount)};
    case Objective::bounded_reachability:
      return BoundedReachability{steps};
    case Objective::reward_cumulative:
      return CumulativeReward{std::move(rewards), steps.last};
    case Objective::reward_instantaneous:
      return InstantaneousReward{std::move(rewards), steps.last};
  }
  fail<UsageError>("there is no objective with the number {}", static_cast<int>(kind));
}

/// A power of two that the size of no value passes, or 0 if no reward has this sign. It is the same
/// for both signs.
Rational extreme_value(const DiscountedReward& objective, int sign) {
  if (!objective.rewards) return 0;
  const Rewards& rewards = *objective.rewards;
  Rational step;
  bool has_sign = false;
  for (const auto* ids : {&rewards.of_states, &rewards.of_actions}) {
    std::vector<bool> is_used(rewards.numbers.size(), false);
    for (const ProbabilityId id : *ids) is_used[id] = true;
    Rational largest;
    for (const ProbabilityId id : members_of(is_used)) {
      has_sign |= sgn(rewards.numbers[id]) == sign;
      if (abs(rewards.numbers[id]) > largest) largest = abs(rewards.numbers[id]);
    }
    step += largest;
  }
  return has_sign ? Rational(sign * power_of_two_above(step / (1 - objective.discount))) : 0;
}

}  // namespace

ObjectiveData::ObjectiveData(Objective kind, SharedRewards rewards, Rational discount,
                             StepWindow steps)
    : variant_(variant_of(kind, std::move(rewards), std::move(discount), steps)) {}

Objective ObjectiveData::kind() const {
  return match(
      *this, [](Reachability) { return Objective::reachability; },
      [](const ReachabilityReward&) { return Objective::reward_f; },
      [](const TotalReward&) { return Objective::reward_fc; },
      [](const DiscountedReward&) { return Objective::reward_discounted; },
      [](BoundedReachability) { return Objective::bounded_reachability; },
      [](const CumulativeReward&) { return Objective::reward_cumulative; },
      [](const InstantaneousReward&) { return Objective::reward_instantaneous; });
}

const SharedRewards& ObjectiveData::rewards() const {
  static const SharedRewards absent;
  return *match(
      *this, [](Probability) { return &absent; },
      [](const CumulativeReward& objective) { return &objective.rewards; },
      [](const InstantaneousReward& objective) { return &objective.rewards; },
      [](const ReachabilityReward& objective) { return &objective.rewards; },
      [](const TotalReward& objective) { return &objective.rewards; },
      [](const DiscountedReward& objective) { return &objective.rewards; });
}

const Rational& ObjectiveData::discount() const {
  static const Rational absent = 1;
  return *match(
      *this, [](Undiscounted) { return &absent; },
      [](const DiscountedReward& objective) { return &objective.discount; });
}

StepWindow ObjectiveData::steps() const {
  return match(
      *this, [](WithoutStepBound) { return StepWindow(); },
      [](BoundedReachability objective) { return objective.steps; },
      [](const CumulativeReward& objective) {
        return StepWindow{0, objective.steps};
      },
      [](const InstantaneousReward& objective) {
        return StepWindow{objective.step, objective.step};
      });
}

bool has_step_bound(const ObjectiveData& objective) {
  return match(
      objective, [](WithoutStepBound) { return false; }, [](StepBounded) { return true; });
}

void refuse_step_bound(std::string_view done) {
  fail<UsageError>(
      "a game with a step bound cannot be {}; 'ssggen transform --unroll' makes an ordinary game "
      "of it",
      done);
}

bool has_rewards(const ObjectiveData& objective) { return !is_probability(objective); }

bool is_probability(const ObjectiveData& objective) {
  return match(
      objective, [](Probability) { return true; },
      [](AnyOf<ReachabilityReward, TotalReward, DiscountedReward, CumulativeReward,
               InstantaneousReward>) { return false; });
}

bool may_be_infinite(const ObjectiveData& objective) {
  return match(
      objective, [](AnyOf<Reachability, DiscountedReward>) { return false; },
      [](StepBounded) { return false; }, [](UnboundedReward) { return true; });
}

bool is_total_reward(const ObjectiveData& objective) {
  return match(
      objective, [](AnyOf<Reachability, ReachabilityReward, DiscountedReward>) { return false; },
      [](StepBounded) { return false; }, [](const TotalReward&) { return true; });
}

bool is_discounted(const ObjectiveData& objective) {
  return match(
      objective, [](Undiscounted) { return false; }, [](const DiscountedReward&) { return true; });
}

void require_discount(const Rational& discount) {
  if (sgn(discount) <= 0 || discount >= 1)
    fail<UsageError>("a discount must be above 0 and below 1, and {} is not", exact_text(discount));
}

Amount least_value(const ObjectiveData& objective) {
  return match(
      objective, [](Undiscounted) { return Amount(0); },
      [](const DiscountedReward& discounted) { return Amount(extreme_value(discounted, -1)); });
}

Amount greatest_value(const ObjectiveData& objective) {
  return match(
      objective, [](Probability) { return Amount(1); },
      [](StepBoundedReward) { return Amount::infinity(); },
      [](UnboundedReward) { return Amount::infinity(); },
      [](const DiscountedReward& discounted) { return Amount(extreme_value(discounted, 1)); });
}

Player player_who_must_leave(const ObjectiveData& objective) {
  return match(
      objective,
      [](AnyOf<Reachability, TotalReward, DiscountedReward>) { return Player::maximizer; },
      [](StepBounded) { return Player::maximizer; },
      [](const ReachabilityReward&) { return Player::minimizer; });
}

std::string_view operator_letter(const ObjectiveData& objective) {
  return is_probability(objective) ? "P" : "R";
}

std::string path_text(const ObjectiveData& objective, std::string_view targets) {
  return match(
      objective,
      [&](AnyOf<Reachability, ReachabilityReward>) { return fmt::format("F {}", targets); },
      [&](const TotalReward&) { return fmt::format("Fc {}", targets); },
      [&](BoundedReachability bounded) {
        const auto [first, last] = bounded.steps;
        return first == 0 ? fmt::format("F<={} {}", last, targets)
                          : fmt::format("F[{},{}] {}", first, last, targets);
      },
      [](const CumulativeReward& cumulative) { return fmt::format("C<={}", cumulative.steps); },
      [](const InstantaneousReward& instantaneous) {
        return fmt::format("I={}", instantaneous.step);
      },
      [](const DiscountedReward& discounted) {
        return "Cdiscount=" + exact_text(discounted.discount);
      });
}

}  // namespace ssggen
