#include "formats/expressions/exact_rewards.hpp"

#include <cmath>

namespace ssggen::symbolic {

ProbabilityId ExactRewards::value_of(CodeId expression, const Valuation& values) {
  const auto decide = [&](CodeId part) { return decider_.value(part, {values.data()}); };
  while (code_.instructions[expression].op == Op::choice)
    expression = chosen_arm(code_.operands_of(code_.instructions[expression]),
                            [&](CodeId condition) { return decide(condition) != 0; });
  if (!code_.instructions[expression].traits.reads_state) {
    if (expression >= of_constants_.size()) of_constants_.resize(expression + 1, none);
    if (of_constants_[expression] == none) of_constants_[expression] = work_out(expression, decide);
    return of_constants_[expression];
  }
  key_.assign(1, static_cast<std::int32_t>(expression));
  for (const std::uint32_t variable : variables_read_(expression)) key_.push_back(values[variable]);
  if (const auto known = known_.find(key_); known != known_.end()) return known->second;
  return known_[key_] = work_out(expression, decide);
}

ProbabilityId ExactRewards::work_out(CodeId expression, const Decide& decide) {
  const ExactNumber exact = exact_number(code_, expression, decide);
  if (!exact.is_finite())
    throw EvaluationFault{
        expression, std::isnan(exact.special) ? "the reward is NaN" : "the reward is infinite"};
  if (exact.is_rounded && !std::exchange(is_rounded_, true)) {
    findings_.add(Findings::rounded_probability, [&] {
      return fmt::format(
          "{}: this reward is irrational or too long, and is rounded to {} digits; all answers "
          "are for the rounded game",
          code_.place(expression), ExactNumber::digits);
    });
  }
  return numbers_.intern(exact.number);
}

Rewards ExactRewards::finish(RewardsBuilder&& builder) const {
  Rewards rewards = std::move(builder).finish();
  // The solvers without a discount expect no negative number, not even a mere term of a sum.
  for (Rational& number : rewards.numbers) {
    if (number < 0 && rewards.first_negative.empty()) number = 0;
  }
  rewards.is_rounded = is_rounded_;
  return rewards;
}

RewardStructure lazy_reward_structure(
    std::string name, const ReadOptions& options,
    std::function<Rewards(const Arena&, const ReadOptions&, Findings&)> evaluate) {
  // A game may outlive its reader's callbacks.
  const ReadOptions lasting{.exact_guards = options.exact_guards,
                            .warn_of_rounding = options.warn_of_rounding};
  const auto with_warnings = [lasting, evaluate = std::move(evaluate)](const Arena& arena) {
    Findings findings;
    Rewards rewards = evaluate(arena, lasting, findings);
    rewards.warnings = findings.warnings(false);
    return std::make_shared<const Rewards>(std::move(rewards));
  };
  return {std::move(name), Lazy<SharedRewards, Arena>(with_warnings)};
}

}  // namespace ssggen::symbolic
