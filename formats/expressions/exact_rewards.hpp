#pragma once

#include "core/rewards.hpp"
#include "formats/expressions/decider.hpp"
#include "formats/expressions/exact_code.hpp"

namespace ssggen::symbolic {

/// The values of expressions that are rewards. Exact arithmetic is slow, so it runs once for each
/// combination of the variables read.
class ExactRewards {
 public:
  ExactRewards(const Code& code, Decider& decider, NumberTable& numbers, Findings& findings)
      : code_(code), decider_(decider), numbers_(numbers), findings_(findings) {}

  /// Throws EvaluationFault.
  ProbabilityId value_of(CodeId expression, const Valuation& values);
  /// Takes the builder whose numbers these are.
  Rewards finish(RewardsBuilder&& builder) const;

 private:
  ProbabilityId work_out(CodeId expression, const Decide& decide);

  const Code& code_;
  Decider& decider_;
  NumberTable& numbers_;
  Findings& findings_;
  bool is_rounded_ = false;
  VariablesRead variables_read_{code_};
  /// By the expression, for those that read no variable.
  std::vector<ProbabilityId> of_constants_;
  /// By the expression, and then the values that it reads.
  std::unordered_map<Valuation, ProbabilityId, SequenceHash> known_;
  Valuation key_;
};

/// A structure that `evaluate` works out when it is first wanted. Its findings become the rewards'
/// warnings.
RewardStructure lazy_reward_structure(
    std::string name, const ReadOptions& options,
    std::function<Rewards(const Arena&, const ReadOptions&, Findings&)> evaluate);

}  // namespace ssggen::symbolic
