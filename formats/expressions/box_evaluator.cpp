#include "formats/expressions/box_evaluator.hpp"

#include <algorithm>

namespace ssggen::symbolic {
namespace {

constexpr Interval any_integer = {-0x1p31, 0x1p31 - 1};

Interval truth_range(bool is_sure, bool is_possible) {
  return {is_sure ? 1.0 : 0, is_possible ? 1.0 : 0};
}
Interval negated(Interval holds) { return {1 - holds.high, 1 - holds.low}; }

Interval equality_range(Interval left, Interval right) {
  return truth_range(left.low == right.high && left.high == right.low,
                     left.low <= right.high && right.low <= left.high);
}

/// Values beyond 32 bits are faults, so they need not be held.
Interval within_integers(double low, double high) {
  return {std::clamp(low, any_integer.low, any_integer.high),
          std::clamp(high, any_integer.low, any_integer.high)};
}

Interval combined_range(Op op, Interval left, Interval right) {
  switch (op) {
    case Op::all:
    case Op::minimum:
      return {std::min(left.low, right.low), std::min(left.high, right.high)};
    case Op::any:
    case Op::maximum:
      return {std::max(left.low, right.low), std::max(left.high, right.high)};
    case Op::implies:
      return combined_range(Op::any, negated(left), right);
    case Op::sum:
      return within_integers(left.low + right.low, left.high + right.high);
    case Op::product: {
      const auto [low, high] = std::minmax({left.low * right.low, left.low * right.high,
                                            left.high * right.low, left.high * right.high});
      return within_integers(low, high);
    }
    case Op::less:
      return truth_range(left.high < right.low, left.low < right.high);
    case Op::greater:
      return combined_range(Op::less, right, left);
    case Op::less_equal:
      return negated(combined_range(Op::less, right, left));
    case Op::greater_equal:
      return negated(combined_range(Op::less, left, right));
    case Op::not_equal:
      return negated(equality_range(left, right));
    default:
      return equality_range(left, right);
  }
}

}  // namespace

Interval BoxEvaluator::range_of(CodeId id, const Box& box) {
  const Instruction& instruction = code_.instructions[id];
  if (instruction.op == Op::constant) return {instruction.constant, instruction.constant};
  const auto variable = [&] {
    return Interval{1.0 * box.low[instruction.parts.first],
                    1.0 * box.high[instruction.parts.first]};
  };
  switch (instruction.op) {
    case Op::variable:
      return variable();
    case Op::variable_equals:
      return equality_range(variable(), {instruction.constant, instruction.constant});
    case Op::variable_among: {
      const auto& set = code_.value_sets[instruction.parts.last];
      const auto first = std::ranges::lower_bound(set, box.low[instruction.parts.first]);
      const bool has_one = first != set.end() && *first <= variable().high;
      return truth_range(has_one && variable().low == variable().high, has_one);
    }
    case Op::power:
    case Op::modulo:
    case Op::floor:
    case Op::ceil:
    case Op::round:
    case Op::whole:
    case Op::fault:
      return range_if_fixed(id, box);
    default:
      break;
  }
  const bool takes_reals = std::ranges::any_of(code_.operands_of(instruction), [&](CodeId part) {
    return code_.instructions[part].type == Type::real;
  });
  return takes_reals ? range_if_fixed(id, box) : range_of_operation(instruction, box);
}

Interval BoxEvaluator::range_of_operation(const Instruction& instruction, const Box& box) {
  const auto parts = code_.operands_of(instruction);
  if (instruction.op == Op::choice) return range_of_choice(parts, box);
  Interval result = range_of(parts[0], box);
  if (instruction.op == Op::logical_not) return negated(result);
  if (instruction.op == Op::negate || instruction.op == Op::subtrahend)
    return {-result.high, -result.low};
  for (const CodeId part : parts.subspan(1)) {
    if (instruction.op == Op::all && result.high == 0) break;
    result = combined_range(instruction.op, result, range_of(part, box));
  }
  return result;
}

Interval BoxEvaluator::range_of_choice(std::span<const CodeId> arms, const Box& box) {
  Interval hull = {any_integer.high, any_integer.low};
  for (std::size_t index = 0; index < arms.size(); index += 2) {
    const bool is_last = index + 1 == arms.size();
    const Interval condition = is_last ? Interval{1, 1} : range_of(arms[index], box);
    if (condition.high == 0) continue;
    const Interval arm = range_of(arms[is_last ? index : index + 1], box);
    hull = {std::min(hull.low, arm.low), std::max(hull.high, arm.high)};
    if (condition.low == 1) break;
  }
  return hull;
}

/// For an operator without an interval rule: its value if the box fixes its variables, else the
/// type's whole range.
Interval BoxEvaluator::range_if_fixed(CodeId id, const Box& box) {
  const Interval any = code_.instructions[id].type == Type::boolean ? Interval{0, 1} : any_integer;
  for (const std::uint32_t variable : variables_read_(id)) {
    if (box.low[variable] != box.high[variable]) return any;
  }
  try {
    const double value = decider_.value(id, {box.low.data()});
    return {value, value};
  } catch (const EvaluationFault&) {
    return any;
  }
}

}  // namespace ssggen::symbolic
