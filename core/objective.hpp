// The payoff of a play, as one type for each objective.
//
// Code that depends on the objective asks one of the traits below, or names every objective:
//
//   match(property.objective,                          // or game.objective()
//         [](Reachability) { return "P"; },
//         [](AnyOf<ReachabilityReward, TotalReward>) { return "R"; });
//
// There is no default case, so a new objective stops the compiler wherever a decision is due. For
// the same reason, never compare with a value of the enum `Objective` to tell the rest apart.
#pragma once

#include <concepts>
#include <string_view>
#include <variant>

#include "core/rewards.hpp"
#include "support/amount.hpp"

namespace ssggen {

/// `P [ F t ]`, and `U` and `G`, which reduce to it.
struct Reachability {};

/// `R [ F t ]`: the reward before the first target, and infinity if there is none.
struct ReachabilityReward {
  SharedRewards rewards;
};

/// `R [ Fc t ]` and `R [ C ]`: the reward before the first target, or all of it.
struct TotalReward {
  SharedRewards rewards;
};

/// `R [ Cdiscount=G ]`: all reward, that of step n times G^n. It alone takes negative rewards.
struct DiscountedReward {
  SharedRewards rewards;
  /// Above 0 and below 1, once it is known.
  Rational discount;
};

/// The steps from `first` to `last`. The initial state is that of step 0.
struct StepWindow {
  std::uint32_t first = 0;
  std::uint32_t last = 0;

  bool operator==(const StepWindow&) const = default;
};

/// `P [ F<=k t ]`, and whatever reduces to being in a target within a window, as `X` does.
struct BoundedReachability {
  StepWindow steps;
};

/// `R [ C<=k ]`: the reward of the first k steps.
struct CumulativeReward {
  SharedRewards rewards;
  std::uint32_t steps;
};

/// `R [ I=k ]`: the state's reward after k steps. Actions earn nothing.
struct InstantaneousReward {
  SharedRewards rewards;
  std::uint32_t step;
};

/// The parameter of a case of `match` that several objectives share.
template <class... Objectives>
struct AnyOf {
  template <class One>
  requires(std::same_as<One, Objectives> || ...) AnyOf(const One&) {
  }  // NOLINT(google-explicit-constructor)
};

using StepBounded = AnyOf<BoundedReachability, CumulativeReward, InstantaneousReward>;

/// An objective with what it needs beside the arena and the targets.
// NOLINTNEXTLINE(bugprone-exception-escape): GMP aborts, so the variant never loses its value.
class ObjectiveData {
 public:
  using Variant = std::variant<Reachability, ReachabilityReward, TotalReward, DiscountedReward,
                               BoundedReachability, CumulativeReward, InstantaneousReward>;

  /// An objective ignores what it does not have. Null stands for rewards that are all 0.
  // NOLINTNEXTLINE(google-explicit-constructor)
  ObjectiveData(Objective kind = Objective::reachability, SharedRewards rewards = nullptr,
                Rational discount = 1, StepWindow steps = {});

  Objective kind() const;
  /// Null if it has none.
  const SharedRewards& rewards() const;
  void set_rewards(SharedRewards rewards) {
    *this = {kind(), std::move(rewards), discount(), steps()};
  }
  /// 1 if it has none.
  const Rational& discount() const;
  /// Only step 0 if it has no step bound.
  StepWindow steps() const;
  const Variant& variant() const { return variant_; }

 private:
  Variant variant_;
};

/// Calls the case that takes this objective. All cases return the same type.
template <class... Cases>
decltype(auto) match(const ObjectiveData& objective, Cases... cases) {
  struct Unnamed {};
  static_assert(!(std::invocable<Cases, Unnamed> || ...), "each case must name its objectives");
  struct Overloads : Cases... {
    using Cases::operator()...;
  };
  return std::visit(Overloads{cases...}, objective.variant());
}

/// True if steps earn, so that the game's files have a reward structure.
bool has_rewards(const ObjectiveData& objective);

/// True if values are probabilities: they lie from 0 to 1, and a precision is absolute by default.
bool is_probability(const ObjectiveData& objective);

bool may_be_infinite(const ObjectiveData& objective);

/// True for `Fc` and `C`, which count what a play earns even if it reaches no target.
bool is_total_reward(const ObjectiveData& objective);

/// True if late steps count for less. Such a game has no targets, and values of either sign.
bool is_discounted(const ObjectiveData& objective);

/// True if only so many steps count. The best action then depends on the step, so whatever takes
/// one for each state needs the unrolled game.
bool has_step_bound(const ObjectiveData& objective);
/// Throws UsageError: such a game cannot be `done`, as in "written".
[[noreturn]] void refuse_step_bound(std::string_view done);
inline void require_no_step_bound(const ObjectiveData& objective, std::string_view done) {
  if (has_step_bound(objective)) refuse_step_bound(done);
}
/// Throws UsageError unless it is above 0 and below 1.
void require_discount(const Rational& discount);

/// The bounds that hold for every state of every game with these rewards. For a discounted reward,
/// each is 0 or has the size of a power of two.
Amount least_value(const ObjectiveData& objective);
Amount greatest_value(const ObjectiveData& objective);

/// The player who loses by a play that stays for ever in a cycle without reward or target. In such
/// a cycle a Bellman step confirms any bound of that player, so a proof also needs a strategy that
/// leaves.
Player player_who_must_leave(const ObjectiveData& objective);

/// In the property language: "P" or "R"; and what stands in the brackets, such as `F targets`.
std::string_view operator_letter(const ObjectiveData& objective);
std::string path_text(const ObjectiveData& objective, std::string_view targets);

}  // namespace ssggen
