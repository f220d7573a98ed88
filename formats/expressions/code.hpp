// Compiled expressions, and their values in doubles. Those follow PRISM's explicit engine, which is
// Java's arithmetic, so that both explore the same states. exact_code.hpp has the exact values.
#pragma once

#include <span>
#include <unordered_map>

#include "core/assembler.hpp"
#include "core/state_table.hpp"
#include "formats/expressions/operators.hpp"

namespace ssggen::symbolic {

using CodeId = std::uint32_t;

/// What holds for an expression if it holds for any of its parts.
struct Traits {
  bool reads_state : 1 = false;
  /// Without a real number, doubles are exact.
  bool has_reals : 1 = false;
  /// For a real constant: its exact number stands for an irrational one.
  bool is_rounded : 1 = false;
};

struct Instruction {
  Op op;
  Type type;
  /// Which of the code's sources the offset is in.
  std::uint8_t source;
  Traits traits;
  std::uint32_t offset;
  /// The operands; or in `first`, the variable, the label, the cause, or a real constant's exact
  /// number.
  IndexRange parts;
  double constant = 0;
};

/// An expression has no value in the state at hand.
struct EvaluationFault {
  CodeId code;
  const char* cause;
};

constexpr const char* fractional_quotient =
    "expected an integer, but the division leaves a remainder; round it with floor";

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

  std::span<const CodeId> operands_of(const Instruction& instruction) const {
    return {operands.data() + instruction.parts.first, instruction.parts.size()};
  }
  /// For the operators on two numbers or Booleans.
  double compute_binary(CodeId id, double left, double right) const;
  /// The variables that the expressions read, each once. `none` is no expression.
  std::vector<std::uint32_t> variables_in(std::span<const CodeId> expressions) const;
  std::vector<std::uint32_t> variables_in(CodeId id) const {
    return variables_in(std::span(&id, 1));
  }
  /// Adds the equalities that must hold for a condition to hold.
  void collect_equalities(CodeId id, std::vector<Equality>& equalities) const;

  std::string place(CodeId id) const;
  /// Throws InputError, for a fault that belongs to no one state.
  [[noreturn]] void fail_for(const EvaluationFault& fault) const;
  /// The same for a fault in the state that the text describes.
  [[noreturn]] void fail_in(std::string_view state, const EvaluationFault& fault) const;

  std::vector<Instruction> instructions;
  std::vector<CodeId> operands;
  NumberTable numbers;
  /// Sorted, for variable_among, which has its set's index in `parts.last`.
  std::vector<std::vector<std::int32_t>> value_sets;
  std::vector<const std::vector<bool>*> labels;
  std::vector<const ExtraVariable*> extras;
  std::vector<const char*> fault_causes;
  std::vector<const Source*> sources;
  /// True once a quotient has been taken for an integer, which PRISM refuses.
  bool needs_storm_dialect = false;

 private:
  double compute(CodeId id, Point point) const;
  double compute_chain(CodeId id, Point point) const;
  void collect_variables(CodeId id, std::vector<std::uint32_t>& variables) const;
};

/// The variables that each expression reads, found when they are first wanted.
class VariablesRead {
 public:
  explicit VariablesRead(const Code& code) : code_(code) {}

  const std::vector<std::uint32_t>& operator()(CodeId id) {
    const auto [known, is_new] = known_.try_emplace(id);
    if (is_new) known->second = code_.variables_in(id);
    return known->second;
  }

 private:
  const Code& code_;
  std::unordered_map<CodeId, std::vector<std::uint32_t>> known_;
};

/// Throws EvaluationFault unless the result fits 32 bits.
double as_integer(CodeId id, double result);
double real_power(double base, double exponent);
double real_logarithm(double number, double base);
/// Of conditions and values in turn, the value that counts.
template <class Holds>
CodeId chosen_arm(std::span<const CodeId> arms, Holds holds) {
  for (std::size_t index = 0; index + 1 < arms.size(); index += 2) {
    if (holds(arms[index])) return arms[index + 1];
  }
  return arms.back();
}

}  // namespace ssggen::symbolic
