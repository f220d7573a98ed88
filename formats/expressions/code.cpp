#include "formats/expressions/code.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "support/fail.hpp"

namespace ssggen::symbolic {
namespace {

constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();

double truth(bool holds) { return holds ? 1 : 0; }

/// NaN wins, and -0 is less than 0.
double lesser(double left, double right) {
  if (left == right) return std::signbit(left) ? left : right;
  return left < right || std::isnan(left) ? left : right;
}

/// PRISM compares boxed doubles: NaN equals itself, and -0 is not 0.
bool are_equal(double left, double right) {
  return left == right ? std::signbit(left) == std::signbit(right)
                       : std::isnan(left) && std::isnan(right);
}

}  // namespace

double as_integer(CodeId id, double result) {
  if (!(result >= -0x1p31 && result < 0x1p31))
    throw EvaluationFault{id, "the result does not fit a 32-bit integer"};
  // An integer is never -0.
  return result + 0.0;
}

double real_power(double base, double exponent) {
  return std::abs(base) == 1 && !std::isfinite(exponent) ? not_a_number : std::pow(base, exponent);
}

double real_logarithm(double number, double base) {
  return base > 0 && base != 1 && std::isfinite(base) ? std::log(number) / std::log(base)
                                                      : not_a_number;
}

/// From left to right, in integers up to the first real number.
double Code::compute_chain(CodeId id, Point point) const {
  const bool adds = instructions[id].op == Op::sum;
  const auto parts = operands_of(instructions[id]);
  double result = value(parts[0], point);
  bool is_integer = instructions[parts[0]].type == Type::integer;
  for (const CodeId part : parts.subspan(1)) {
    const Instruction& operand = instructions[part];
    if (operand.op == Op::subtrahend) {
      result -= value(operands[operand.parts.first], point);
    } else if (operand.op == Op::divisor) {
      result /= value(operands[operand.parts.first], point);
    } else {
      result = adds ? result + value(part, point) : result * value(part, point);
    }
    is_integer = is_integer && operand.type == Type::integer;
    if (is_integer) result = as_integer(id, result);
  }
  return result;
}

double Code::compute(CodeId id, Point point) const {
  const Instruction& instruction = instructions[id];
  if (instruction.op == Op::state_label)
    return truth((*labels[instruction.parts.first])[point.state]);
  if (instruction.op == Op::fault) throw EvaluationFault{id, fault_causes[instruction.parts.first]};
  if (instruction.op == Op::extra_variable) {
    if (const auto number = extras[instruction.parts.first]->value(point.state)) return *number;
    throw EvaluationFault{id, "this variable has no value"};
  }
  if (instruction.op == Op::variable_among) {
    const auto& set = value_sets[instruction.parts.last];
    return truth(std::binary_search(set.begin(), set.end(), point.values[instruction.parts.first]));
  }
  const auto parts = operands_of(instruction);
  if (instruction.op == Op::sum || instruction.op == Op::product) return compute_chain(id, point);
  if (instruction.op == Op::choice)
    return value(chosen_arm(parts, [&](CodeId condition) { return holds(condition, point); }),
                 point);
  const auto rest = parts.subspan(1);
  double result = value(parts[0], point);
  switch (instruction.op) {
    case Op::all:
      for (const CodeId part : rest) {
        if (result == 0) break;
        result = value(part, point);
      }
      return result;
    case Op::any:
      for (const CodeId part : rest) {
        if (result != 0) break;
        result = value(part, point);
      }
      return result;
    case Op::minimum:
      for (const CodeId part : rest) result = lesser(result, value(part, point));
      return result;
    case Op::maximum:
      for (const CodeId part : rest) result = -lesser(-result, -value(part, point));
      return result;
    case Op::implies:
      return result == 0 ? 1 : value(rest[0], point);
    case Op::logical_not:
      return truth(result == 0);
    case Op::negate:
      return instruction.type == Type::integer ? as_integer(id, -result) : -result;
    case Op::floor:
      return as_integer(id, std::floor(result));
    case Op::ceil:
      return as_integer(id, std::ceil(result));
    case Op::whole:
      if (result != std::floor(result)) throw EvaluationFault{id, fractional_quotient};
      return as_integer(id, result);
    case Op::round:
      if (std::isnan(result)) return 0;
      return as_integer(id, std::floor(result) + truth(result - std::floor(result) >= 0.5));
    default:
      return compute_binary(id, result, value(rest[0], point));
  }
}

double Code::compute_binary(CodeId id, double left, double right) const {
  switch (instructions[id].op) {
    case Op::not_equal:
      return truth(!are_equal(left, right));
    case Op::less:
      return truth(left < right);
    case Op::less_equal:
      return truth(left <= right);
    case Op::greater:
      return truth(left > right);
    case Op::greater_equal:
      return truth(left >= right);
    case Op::logarithm:
      return real_logarithm(left, right);
    case Op::power:
      if (instructions[id].type == Type::real) return real_power(left, right);
      if (right < 0) {
        throw EvaluationFault{id, "an integer has a negative exponent; write the base as 2.0, say"};
      }
      return as_integer(id, std::pow(left, right));
    case Op::modulo:
      if (right <= 0) throw EvaluationFault{id, "the divisor of mod is not positive"};
      return left - right * std::floor(left / right);
    default:
      return truth(are_equal(left, right));
  }
}

void Code::collect_variables(CodeId id, std::vector<std::uint32_t>& variables) const {
  const Instruction& instruction = instructions[id];
  if (!instruction.traits.reads_state || instruction.op == Op::state_label) return;
  if (instruction.op == Op::extra_variable) return;
  if (instruction.op == Op::variable || instruction.op == Op::variable_equals ||
      instruction.op == Op::variable_among) {
    variables.push_back(instruction.parts.first);
    return;
  }
  for (const CodeId part : operands_of(instruction)) collect_variables(part, variables);
}

std::vector<std::uint32_t> Code::variables_in(std::span<const CodeId> expressions) const {
  std::vector<std::uint32_t> variables;
  for (const CodeId id : expressions) {
    if (id != none) collect_variables(id, variables);
  }
  std::sort(variables.begin(), variables.end());
  variables.erase(std::unique(variables.begin(), variables.end()), variables.end());
  return variables;
}

void Code::collect_equalities(CodeId id, std::vector<Equality>& equalities) const {
  const Instruction& instruction = instructions[id];
  if (instruction.op == Op::variable) equalities.push_back({instruction.parts.first, 1});
  if (instruction.op == Op::variable_equals) {
    equalities.push_back(
        {instruction.parts.first, static_cast<std::int32_t>(instruction.constant)});
  }
  if (instruction.op != Op::all) return;
  for (const CodeId part : operands_of(instruction)) collect_equalities(part, equalities);
}

void Code::fail_for(const EvaluationFault& fault) const {
  throw InputError(place(fault.code) + ": " + fault.cause);
}

void Code::fail_in(std::string_view state, const EvaluationFault& fault) const {
  fail<InputError>("{}: in state {}, {}", place(fault.code), state, fault.cause);
}

std::string Code::place(CodeId id) const {
  return sources[instructions[id].source]->place(instructions[id].offset);
}

}  // namespace ssggen::symbolic
