// Compiled expressions. Whatever decides (guards, updates, rounding) is computed in doubles, as
// PRISM does, so that both explore the same states. Only the probabilities themselves are exact.
#pragma once

#include "core/assembler.hpp"
#include "core/state_table.hpp"
#include "formats/prism/syntax.hpp"

namespace ssggen::prism {

using CodeId = std::uint32_t;

struct Instruction {
  Op op;
  Type type;
  /// Which of the code's sources the offset is in.
  std::uint8_t source;
  std::uint32_t offset;
  /// The operands; or in `first`, the variable, the label, or a real constant's exact number.
  IndexRange parts;
  double constant = 0;
};

/// An expression has no value in the state at hand.
struct EvaluationFault {
  CodeId code;
  const char* cause;
};

struct Equality {
  std::uint32_t variable;
  std::int32_t value;
};

class Code {
 public:
  struct Point {
    const std::int32_t* values = nullptr;
    State state = 0;
  };

  /// Booleans are 0 and 1. Throws EvaluationFault.
  double value(CodeId id, Point point) const {
    const Instruction& instruction = instructions[id];
    if (instruction.op == Op::constant) return instruction.constant;
    if (instruction.op == Op::variable) return point.values[instruction.parts.first];
    if (instruction.op == Op::variable_equals) {
      return point.values[instruction.parts.first] == instruction.constant ? 1 : 0;
    }
    return compute(id, point);
  }
  bool holds(CodeId id, Point point) const { return value(id, point) != 0; }
  Rational exact(CodeId id, Point point) const;

  std::span<const CodeId> operands_of(const Instruction& instruction) const {
    return {operands.data() + instruction.parts.first, instruction.parts.size()};
  }
  /// Adds the variables that the expression reads, perhaps more than once.
  void collect_variables(CodeId id, std::vector<std::uint32_t>& variables) const;
  /// Adds the equalities that must hold for a condition to hold.
  void collect_equalities(CodeId id, std::vector<Equality>& equalities) const;

  std::string place(CodeId id) const;

  std::vector<Instruction> instructions;
  std::vector<CodeId> operands;
  NumberTable numbers;
  /// Sorted, for variable_among, which has its set's index in `parts.last`.
  std::vector<std::vector<std::int32_t>> value_sets;
  std::vector<const std::vector<bool>*> labels;
  std::vector<const Source*> sources;

 private:
  double compute(CodeId id, Point point) const;
  double compute_binary(CodeId id, double left, double right) const;
  double checked(CodeId id, double result) const;
  CodeId chosen(std::span<const CodeId> arms, Point point) const;
  Rational exact_power(CodeId id, Point point) const;
  Rational approximated(CodeId id, Point point) const;
};

}  // namespace ssggen::prism
