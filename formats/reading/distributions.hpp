// From probabilities as a file has them to ones that sum to exactly 1.
#pragma once

#include <functional>

#include "core/assembler.hpp"
#include "formats/reading/findings.hpp"
#include "support/hash.hpp"

namespace ssggen {

class Distributions {
 public:
  /// Gives `file:line:column: in state 7`, only when a message needs it.
  using Where = std::function<std::string()>;

  Distributions(NumberTable& numbers, Findings& findings)
      : numbers_(numbers), findings_(findings) {}

  /// Makes the probabilities sum to 1, or throws InputError. Zeros stay, for the caller to drop.
  void settle(std::span<ProbabilityId> probabilities, const Where& where);

  /// Settles the branches, drops those of probability 0, and adds the rest as an action.
  void add_action(Assembler& assembler, std::vector<Branch>& branches, const Where& where);

 private:
  struct Facts {
    /// The number in units of 10^-13, if that is whole and the number at most 1; else 10^13 + 1.
    std::uint64_t short_decimal;
    ProbabilityId unrounded;
  };
  struct Repair {
    std::vector<ProbabilityId> probabilities;
    /// The sum as given, if it had to be normalised.
    std::string sum;
    /// True if that is off by no more than rounding.
    bool is_slight = false;
  };

  Facts facts_of(ProbabilityId id);
  Repair repair(const Where& where);

  NumberTable& numbers_;
  Findings& findings_;
  std::vector<Facts> facts_;
  std::vector<ProbabilityId> given_;
  std::vector<ProbabilityId> of_action_;
  std::unordered_map<std::vector<ProbabilityId>, Repair, SequenceHash> repairs_;
};

}  // namespace ssggen
