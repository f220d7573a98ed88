// PRISM simplifies a model, though not a property, and some of its rules change a value: `0*x` is 0
// even where x is infinite or NaN, `0-x` is -0 where x is 0, and `x & false` is false where x has
// no value.
#include <algorithm>

#include "formats/expressions/code_builder.hpp"
#include "formats/expressions/exact_code.hpp"

namespace ssggen::symbolic {

/// Both in doubles and exactly: a number that only underflows to 0 may be a probability.
bool CodeBuilder::is_constant(Compiled expression, double value) const {
  const Instruction& instruction = at(expression);
  if (instruction.traits.reads_state || is_wrapper(instruction.op)) return false;
  try {
    if (code_.value(expression.id, {}) != value) return false;
    const ExactNumber exact = exact_constant(code_, expression.id);
    return exact.is_finite() && !exact.is_rounded && exact.number == value;
  } catch (const EvaluationFault&) {
    return false;
  }
}

std::optional<Compiled> CodeBuilder::simplified(Place place, Op op, Type type,
                                                std::span<const Compiled> operands) {
  if (std::ranges::none_of(operands, [&](Compiled part) { return at(part).traits.reads_state; }))
    return std::nullopt;
  const auto has = [&](double value) {
    return std::ranges::any_of(operands, [&](Compiled part) { return is_constant(part, value); });
  };
  if (op == Op::sum || op == Op::product) return simplified_chain(place, op, operands);
  if (op == Op::all && has(0)) return constant(place, type, 0);
  if ((op == Op::any && has(1)) ||
      (op == Op::implies && (is_constant(operands[0], 0) || is_constant(operands[1], 1))))
    return constant(place, type, 1);
  if (op != Op::choice) return std::nullopt;
  while (operands.size() > 1 && is_constant(operands[0], 0)) operands = operands.subspan(2);
  if (operands.size() > 1 && !is_constant(operands[0], 1)) return std::nullopt;
  const Compiled arm = operands[operands.size() > 1 ? 1 : 0];
  return at(arm).type == type ? arm : as_real(place, arm);
}

Compiled CodeBuilder::simplified_chain(Place place, Op op, std::span<const Compiled> operands) {
  const Rational zero;
  std::vector<Compiled> kept = {operands[0]};
  Type type = at(operands[0]).type;
  bool reads_state = at(operands[0]).traits.reads_state;
  for (Compiled next : operands.subspan(1)) {
    const Instruction right = at(next);
    if (!reads_state && right.traits.reads_state && kept.size() > 1)
      kept = {combine(place, op, type, kept)};
    const bool is_left_zero =
        kept.size() == 1 && is_constant(kept[0], 0) && right.traits.reads_state;
    const bool is_right_zero = reads_state && is_constant(next, 0);
    // Adding -0 changes no double, not even -0.
    if (op == Op::sum && is_left_zero) kept[0] = constant(place, type, -0.0, &zero);
    if (op == Op::sum && is_right_zero) next = constant(place, right.type, -0.0, &zero);
    type = std::max(type, right.type);
    reads_state = reads_state || right.traits.reads_state;
    kept.push_back(next);
    if (op == Op::product && right.op != Op::divisor && (is_left_zero || is_right_zero)) {
      kept = {constant(place, type, 0, &zero)};
      reads_state = false;
    }
  }
  return kept.size() == 1 ? kept[0] : combine(place, op, type, kept);
}

}  // namespace ssggen::symbolic
