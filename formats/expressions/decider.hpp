#pragma once

#include <unordered_map>

#include "formats/expressions/code.hpp"
#include "formats/reading/findings.hpp"
#include "ssggen/formats.hpp"
#include "support/hash.hpp"

namespace ssggen::symbolic {

/// Evaluates whatever decides: guards, updates, labels and conditions. As the options say, it does
/// so in doubles, in fractions, or in doubles with a finding where fractions would differ.
class Decider {
 public:
  Decider(const Code& code, const std::vector<Variable>& variables, const ReadOptions& options,
          Findings& findings)
      : code_(code),
        variables_(variables),
        findings_(findings),
        is_exact_(options.exact_guards),
        needs_fractions_(options.exact_guards || options.warn_of_rounding) {}

  /// Takes a Boolean or an integer. Throws EvaluationFault.
  double value(CodeId id, Code::Point point) {
    return needs_fractions_ && code_.instructions[id].traits.has_reals ? remembered(id, point)
                                                                       : code_.value(id, point);
  }
  bool holds(CodeId id, Code::Point point) { return value(id, point) != 0; }

  struct Failure {
    State state;
    EvaluationFault fault;
  };
  /// Marks the states in which the condition holds, up to the first in which it has no value. The
  /// table may be empty if it reads no variable.
  std::optional<Failure> mark_states(CodeId condition, const StateTable& table, StateSet& marks);

 private:
  double remembered(CodeId id, Code::Point point);
  double compared_with_exact(CodeId id, Code::Point point);

  const Code& code_;
  const std::vector<Variable>& variables_;
  Findings& findings_;
  bool is_exact_;
  bool needs_fractions_;
  VariablesRead variables_read_{code_};
  /// By all that the expression reads, and last the expression.
  std::unordered_map<Valuation, double, SequenceHash> results_;
  Valuation key_;
};

}  // namespace ssggen::symbolic
