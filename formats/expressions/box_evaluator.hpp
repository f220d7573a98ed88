#pragma once

#include "formats/expressions/decider.hpp"

namespace ssggen::symbolic {

/// All states between two valuations.
struct Box {
  Valuation low;
  Valuation high;
};

struct Interval {
  double low;
  double high;
};

/// Interval arithmetic on Booleans and integers.
class BoxEvaluator {
 public:
  BoxEvaluator(const Code& code, Decider& decider) : code_(code), decider_(decider) {}

  /// Holds the expression's value in every state of the box in which it has one.
  Interval range_of(CodeId id, const Box& box);

 private:
  Interval range_of_operation(const Instruction& instruction, const Box& box);
  Interval range_of_choice(std::span<const CodeId> arms, const Box& box);
  Interval range_if_fixed(CodeId id, const Box& box);

  const Code& code_;
  Decider& decider_;
  VariablesRead variables_read_{code_};
};

}  // namespace ssggen::symbolic
