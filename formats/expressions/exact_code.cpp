#include "formats/expressions/exact_code.hpp"

#include <algorithm>
#include <cmath>

#include "support/numbers.hpp"

namespace ssggen::symbolic {
namespace {

void require_clear_order(CodeId id, const ExactNumber& left, const ExactNumber& right) {
  if (is_order_in_doubt(left, right))
    throw EvaluationFault{id, "an irrational number is too near to a tie to decide this exactly"};
}

ExactNumber extreme_of(Op op, ExactNumber left, ExactNumber right) {
  const auto order = order_of(left, right);
  const bool is_in_doubt = is_order_in_doubt(left, right);
  const bool takes_left =
      std::isnan(left.special) || (op == Op::minimum ? std::is_lteq(order) : std::is_gteq(order));
  ExactNumber result = takes_left ? std::move(left) : std::move(right);
  result.is_rounded = result.is_rounded || is_in_doubt;
  return result;
}

ExactNumber combined(Op op, Op wrapper, const ExactNumber& left, const ExactNumber& right) {
  switch (op) {
    case Op::sum:
      return wrapper == Op::subtrahend ? left + -right : left + right;
    case Op::product:
      return wrapper == Op::divisor ? left / right : left * right;
    case Op::power:
      return power(left, right);
    case Op::logarithm:
      return logarithm(left, right);
    default:
      return extreme_of(op, left, right);
  }
}

/// For an operator that computes a number of numbers.
ExactNumber computed(const Code& code, CodeId id, const Decide& decide) {
  const Instruction& instruction = code.instructions[id];
  const auto parts = code.operands_of(instruction);
  ExactNumber result = exact_number(code, parts[0], decide);
  if (instruction.op == Op::negate) return -result;
  for (const CodeId part : parts.subspan(1)) {
    const Instruction& operand = code.instructions[part];
    const ExactNumber next =
        exact_number(code, is_wrapper(operand.op) ? code.operands_of(operand)[0] : part, decide);
    try {
      result = combined(instruction.op, operand.op, result, next);
    } catch (const NumberOutOfReach&) {
      throw EvaluationFault{id, "the number has too many digits"};
    }
  }
  return result;
}

double rounded_to_integer(CodeId id, Op op, const ExactNumber& operand) {
  if (op == Op::round && std::isnan(operand.special)) return 0;
  if (!operand.is_finite()) return as_integer(id, operand.special);
  ExactNumber shifted = op == Op::ceil ? -operand : operand;
  if (op == Op::whole && operand.number.get_den() != 1)
    throw EvaluationFault{id, fractional_quotient};
  if (op == Op::round) shifted.number += Rational(1, 2);
  mpz_class below;
  mpz_fdiv_q(below.get_mpz_t(), shifted.number.get_num_mpz_t(), shifted.number.get_den_mpz_t());
  for (const int step : {0, 1}) require_clear_order(id, shifted, {Rational(below + step)});
  return as_integer(id, op == Op::ceil ? -below.get_d() : below.get_d());
}

double compared(const Code& code, CodeId id, const ExactNumber& left, const ExactNumber& right) {
  require_clear_order(id, left, right);
  if (!left.is_finite() || !right.is_finite())
    return code.compute_binary(id, left.special, right.special);
  return code.compute_binary(id, cmp(left.number, right.number), 0);
}

}  // namespace

ExactNumber exact_number(const Code& code, CodeId id, const Decide& decide) {
  const Instruction& instruction = code.instructions[id];
  if (instruction.type != Type::real) return {decide(id)};
  if (instruction.op == Op::constant)
    return {code.numbers[instruction.parts.first], 0, instruction.traits.is_rounded};
  if (instruction.op == Op::extra_variable) return {shortest_decimal(decide(id))};
  if (instruction.op != Op::choice) return computed(code, id, decide);
  const auto holds = [&](CodeId condition) { return decide(condition) != 0; };
  return exact_number(code, chosen_arm(code.operands_of(instruction), holds), decide);
}

double exact_outcome(const Code& code, CodeId id, Code::Point point) {
  const Instruction& instruction = code.instructions[id];
  if (!instruction.traits.has_reals || instruction.op == Op::extra_variable)
    return code.value(id, point);
  const Decide decide = [&](CodeId part) { return exact_outcome(code, part, point); };
  const auto holds = [&](CodeId part) { return decide(part) != 0; };
  const auto parts = code.operands_of(instruction);
  switch (instruction.op) {
    case Op::all:
      return std::ranges::all_of(parts, holds) ? 1 : 0;
    case Op::any:
      return std::ranges::any_of(parts, holds) ? 1 : 0;
    case Op::logical_not:
      return holds(parts[0]) ? 0 : 1;
    case Op::implies:
      return holds(parts[0]) ? decide(parts[1]) : 1;
    case Op::choice:
      return decide(chosen_arm(parts, holds));
    case Op::floor:
    case Op::ceil:
    case Op::round:
    case Op::whole:
      return rounded_to_integer(id, instruction.op, exact_number(code, parts[0], decide));
    case Op::power:
    case Op::modulo:
      return code.compute_binary(id, decide(parts[0]), decide(parts[1]));
    default:
      break;
  }
  if (instruction.type == Type::integer)
    return as_integer(id, computed(code, id, decide).number.get_d());
  return compared(code, id, exact_number(code, parts[0], decide),
                  exact_number(code, parts[1], decide));
}

}  // namespace ssggen::symbolic
