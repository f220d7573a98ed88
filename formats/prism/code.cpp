#include "formats/prism/code.hpp"

#include <algorithm>
#include <cmath>

#include "support/numbers.hpp"

namespace ssggen::prism {
namespace {

// Constants that square each other would otherwise fill the memory.
constexpr std::size_t most_exact_bits = 1 << 18;

double truth(bool holds) { return holds ? 1 : 0; }

std::size_t bits_of(const Rational& number) {
  return mpz_sizeinbase(number.get_num_mpz_t(), 2) + mpz_sizeinbase(number.get_den_mpz_t(), 2);
}

}  // namespace

double Code::checked(CodeId id, double result) const {
  if (instructions[id].type == Type::integer && !(result >= -0x1p31 && result < 0x1p31)) {
    throw EvaluationFault{id, "the result does not fit a 32-bit integer"};
  }
  return result;
}

CodeId Code::chosen(std::span<const CodeId> arms, Point point) const {
  for (std::size_t index = 0; index + 1 < arms.size(); index += 2) {
    if (holds(arms[index], point)) return arms[index + 1];
  }
  return arms.back();
}

double Code::compute(CodeId id, Point point) const {
  const Instruction& instruction = instructions[id];
  if (instruction.op == Op::state_label)
    return truth((*labels[instruction.parts.first])[point.state]);
  if (instruction.op == Op::variable_among) {
    const auto& set = value_sets[instruction.parts.last];
    return truth(std::binary_search(set.begin(), set.end(), point.values[instruction.parts.first]));
  }
  const auto parts = operands_of(instruction);
  if (instruction.op == Op::choice) return value(chosen(parts, point), point);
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
    case Op::sum:
      for (const CodeId part : rest) result += value(part, point);
      return checked(id, result);
    case Op::product:
      for (const CodeId part : rest) {
        const double factor = value(part, point);
        result = instructions[part].op == Op::divisor ? result / factor : result * factor;
      }
      return checked(id, result);
    case Op::minimum:
      for (const CodeId part : rest) result = std::min(result, value(part, point));
      return result;
    case Op::maximum:
      for (const CodeId part : rest) result = std::max(result, value(part, point));
      return result;
    case Op::implies:
      return result == 0 ? 1 : value(rest[0], point);
    case Op::logical_not:
      return truth(result == 0);
    case Op::negate:
      return checked(id, 0 - result);
    case Op::divisor:
      return result;
    case Op::floor:
      return checked(id, std::floor(result));
    case Op::ceil:
      return checked(id, std::ceil(result));
    case Op::round:
      return checked(id, std::floor(result) + truth(result - std::floor(result) >= 0.5));
    default:
      return compute_binary(id, result, value(rest[0], point));
  }
}

double Code::compute_binary(CodeId id, double left, double right) const {
  switch (instructions[id].op) {
    case Op::not_equal:
      return truth(left != right);
    case Op::less:
      return truth(left < right);
    case Op::less_equal:
      return truth(left <= right);
    case Op::greater:
      return truth(left > right);
    case Op::greater_equal:
      return truth(left >= right);
    case Op::logarithm:
      return std::log(left) / std::log(right);
    case Op::power:
      if (instructions[id].type == Type::integer && right < 0) {
        throw EvaluationFault{id, "an integer has a negative exponent; write the base as 2.0, say"};
      }
      return checked(id, std::pow(left, right));
    case Op::modulo:
      if (right <= 0) throw EvaluationFault{id, "the divisor of mod is not positive"};
      return left - right * std::floor(left / right);
    default:
      return truth(left == right);
  }
}

Rational Code::approximated(CodeId id, Point point) const {
  const double result = value(id, point);
  if (!std::isfinite(result)) throw EvaluationFault{id, "the result is no finite number"};
  return shortest_decimal(result);
}

Rational Code::exact(CodeId id, Point point) const {
  const Instruction& instruction = instructions[id];
  if (instruction.type != Type::real) return static_cast<long>(value(id, point));
  if (instruction.op == Op::constant) return numbers[instruction.parts.first];
  if (instruction.op == Op::logarithm) return approximated(id, point);
  if (instruction.op == Op::power) return exact_power(id, point);
  const auto parts = operands_of(instruction);
  if (instruction.op == Op::choice) return exact(chosen(parts, point), point);
  Rational result = exact(parts[0], point);
  if (instruction.op == Op::negate) return -result;
  if (instruction.op == Op::divisor) {
    if (result == 0) throw EvaluationFault{id, "division by zero"};
    return 1 / result;
  }
  for (const CodeId part : parts.subspan(1)) {
    const Rational next = exact(part, point);
    if (instruction.op == Op::sum) result += next;
    if (instruction.op == Op::product) result *= next;
    if (instruction.op == Op::minimum) result = std::min(result, next);
    if (instruction.op == Op::maximum) result = std::max(result, next);
    if (bits_of(result) > most_exact_bits)
      throw EvaluationFault{id, "the number has too many digits"};
  }
  return result;
}

Rational Code::exact_power(CodeId id, Point point) const {
  const auto parts = operands_of(instructions[id]);
  Rational base = exact(parts[0], point);
  const Rational exponent = exact(parts[1], point);
  if (exponent < 0 && base == 0) throw EvaluationFault{id, "division by zero"};
  if (exponent < 0) base = 1 / base;
  const mpz_class times = abs(exponent.get_num());
  if (!exponent.get_den().fits_uint_p() || (exponent.get_den() != 1 && base < 0))
    return approximated(id, point);
  for (mpz_ptr part : {base.get_num_mpz_t(), base.get_den_mpz_t()}) {
    if (mpz_root(part, part, exponent.get_den().get_ui()) == 0) return approximated(id, point);
  }
  if (base == 1 || (base == 0 && times > 0)) return base;
  if (times * bits_of(base) > most_exact_bits)
    throw EvaluationFault{id, "the number has too many digits"};
  for (mpz_ptr part : {base.get_num_mpz_t(), base.get_den_mpz_t()})
    mpz_pow_ui(part, part, times.get_ui());
  return base;
}

void Code::collect_variables(CodeId id, std::vector<std::uint32_t>& variables) const {
  const Instruction& instruction = instructions[id];
  if (instruction.op == Op::constant || instruction.op == Op::state_label) return;
  if (instruction.op == Op::variable || instruction.op == Op::variable_equals ||
      instruction.op == Op::variable_among) {
    variables.push_back(instruction.parts.first);
    return;
  }
  for (const CodeId part : operands_of(instruction)) collect_variables(part, variables);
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

std::string Code::place(CodeId id) const {
  return sources[instructions[id].source]->place(instructions[id].offset);
}

}  // namespace ssggen::prism
