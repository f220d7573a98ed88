#pragma once

#include "formats/exploring/program.hpp"
#include "formats/expressions/decider.hpp"
#include "formats/reading/distributions.hpp"

namespace ssggen::symbolic {

/// The exact probabilities of each command's updates. Exact arithmetic is slow, so they are worked
/// out once for each combination of the variables that they read.
class CommandProbabilities {
 public:
  CommandProbabilities(const Program& program, NumberTable& numbers, Decider& decider,
                       Findings& findings);

  /// Where the command's probabilities in this state start: an index for operator[].
  std::uint32_t find(std::uint32_t command, const Valuation& values,
                     const Distributions::Where& where);
  ProbabilityId operator[](std::uint32_t index) const { return probabilities_[index]; }

 private:
  std::uint32_t work_out(const Command& command, const Valuation& values,
                         const Distributions::Where& where);
  ProbabilityId probability_of(CodeId expression, const Valuation& values);

  const Program& program_;
  NumberTable& numbers_;
  Decider& decider_;
  Findings& findings_;
  Distributions distributions_;
  std::vector<ProbabilityId> probabilities_;
  std::vector<ProbabilityId> of_constant_;
  /// For commands that read no variable.
  std::vector<std::uint32_t> fixed_start_;
  std::unordered_map<std::uint32_t, std::vector<std::uint32_t>> variables_read_;
  /// By the values read, and last the command.
  std::unordered_map<Valuation, std::uint32_t, SequenceHash> varying_start_;
  Valuation key_;
  std::vector<CodeId> expressions_;
};

}  // namespace ssggen::symbolic
