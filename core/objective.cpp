#include "core/objective.hpp"

#include "support/fail.hpp"

namespace ssggen {
namespace {

using UnboundedReward = AnyOf<ReachabilityReward, TotalReward>;

ObjectiveData::Variant variant_of(Objective kind, SharedRewards rewards) {
  switch (kind) {
    case Objective::reachability:
      return Reachability{};
    case Objective::reward_f:
      return ReachabilityReward{std::move(rewards)};
    case Objective::reward_fc:
      return TotalReward{std::move(rewards)};
  }
  fail<UsageError>("there is no objective with the number {}", static_cast<int>(kind));
}

}  // namespace

ObjectiveData::ObjectiveData(Objective kind, SharedRewards rewards)
    : variant_(variant_of(kind, std::move(rewards))) {}

Objective ObjectiveData::kind() const {
  return match(
      *this, [](Reachability) { return Objective::reachability; },
      [](const ReachabilityReward&) { return Objective::reward_f; },
      [](const TotalReward&) { return Objective::reward_fc; });
}

const SharedRewards& ObjectiveData::rewards() const {
  static const SharedRewards absent;
  return *match(
      *this, [](Reachability) { return &absent; },
      [](const ReachabilityReward& objective) { return &objective.rewards; },
      [](const TotalReward& objective) { return &objective.rewards; });
}

bool has_rewards(const ObjectiveData& objective) {
  return match(
      objective, [](Reachability) { return false; }, [](UnboundedReward) { return true; });
}

bool is_probability(const ObjectiveData& objective) {
  return match(
      objective, [](Reachability) { return true; }, [](UnboundedReward) { return false; });
}

bool may_be_infinite(const ObjectiveData& objective) {
  return greatest_value(objective).is_infinite();
}

Amount least_value(const ObjectiveData& objective) {
  return match(objective,
               [](AnyOf<Reachability, ReachabilityReward, TotalReward>) { return Amount(0); });
}

Amount greatest_value(const ObjectiveData& objective) {
  return match(
      objective, [](Reachability) { return Amount(1); },
      [](UnboundedReward) { return Amount::infinity(); });
}

Player player_who_must_leave(const ObjectiveData& objective) {
  return match(
      objective, [](AnyOf<Reachability, TotalReward>) { return Player::maximizer; },
      [](const ReachabilityReward&) { return Player::minimizer; });
}

std::string_view operator_letter(const ObjectiveData& objective) {
  return is_probability(objective) ? "P" : "R";
}

std::string_view path_operator(const ObjectiveData& objective) {
  return match(
      objective, [](AnyOf<Reachability, ReachabilityReward>) { return std::string_view("F"); },
      [](const TotalReward&) { return std::string_view("Fc"); });
}

}  // namespace ssggen
