#include "formats/expressions/code_builder.hpp"

#include <algorithm>
#include <array>

#include "formats/expressions/exact_code.hpp"
#include "support/text.hpp"

namespace ssggen::symbolic {
namespace {

// Formulas that double each other would otherwise take for ever to evaluate.
constexpr std::uint64_t largest_expression = 10'000'000;

constexpr std::array<std::string_view, 3> value_type_names = {"a Boolean", "an integer",
                                                              "a number"};

/// A number, or as PRISM allows several with `/` between them.
std::optional<Rational> quotient_in(std::string_view text) {
  std::optional<Rational> quotient;
  for (const std::string& part : split(text, '/')) {
    const auto number = parse_rational(part);
    if (!number || (quotient && *number == 0)) return std::nullopt;
    quotient = quotient ? Rational(*quotient / *number) : *number;
  }
  return quotient;
}

}  // namespace

Compiled CodeBuilder::leaf(Place place, Op op, Type type, std::uint32_t index, double constant) {
  auto source = std::find(code_.sources.begin(), code_.sources.end(), &place.source);
  if (source == code_.sources.end()) source = code_.sources.insert(source, &place.source);
  const auto source_index = static_cast<std::uint8_t>(source - code_.sources.begin());
  const Traits traits{.reads_state = op == Op::variable || op == Op::variable_equals ||
                                     op == Op::variable_among || op == Op::state_label ||
                                     op == Op::extra_variable,
                      .has_reals = type == Type::real};
  code_.instructions.push_back(
      {op, type, source_index, traits, place.offset, {index, index}, constant});
  return {size32(code_.instructions) - 1};
}

Compiled CodeBuilder::constant(Place place, Type type, double value, const Rational* exact) {
  return leaf(place, Op::constant, type, exact != nullptr ? code_.numbers.intern(*exact) : 0,
              value);
}

Compiled CodeBuilder::fault(Place place, const char* cause) {
  code_.fault_causes.push_back(cause);
  return leaf(place, Op::fault, Type::boolean, size32(code_.fault_causes) - 1);
}

Compiled CodeBuilder::given_constant(Place place, std::string_view name, Type type,
                                     const std::string& text) {
  const auto number = quotient_in(text);
  if (type == Type::real && number)
    return constant(place, Type::real, nearest_double(*number), &*number);
  if (type == Type::integer && number && number->get_den() == 1 &&
      number->get_num().fits_sint_p()) {
    return constant(place, Type::integer, number->get_d());
  }
  if (type == Type::boolean && (text == "true" || text == "false")) {
    return constant(place, Type::boolean, text == "true" ? 1 : 0);
  }
  constexpr std::array<std::string_view, 3> needed = {"true or false", "a 32-bit integer",
                                                      "a number"};
  place.source.fail_at(place.offset, "the constant {} needs {}, not {}", name,
                       needed[static_cast<int>(type)], quote(text));
}

void CodeBuilder::require(Place place, CodeId id, Type type) const {
  const Type found = code_.instructions[id].type;
  if (found == type || (found == Type::integer && type == Type::real)) return;
  place.source.fail_at(
      place.offset, "expected {}, but this has {}", value_type_names[static_cast<int>(type)],
      found == Type::real ? "a double" : value_type_names[static_cast<int>(found)]);
}

Type CodeBuilder::common_type(Place place, std::span<const Compiled> operands,
                              bool may_be_boolean) const {
  const bool is_boolean = may_be_boolean && at(operands[0]).type == Type::boolean;
  Type type = Type::boolean;
  for (const Compiled& operand : operands) {
    require(place, operand.id, is_boolean ? Type::boolean : Type::real);
    type = std::max(type, at(operand).type);
  }
  return type;
}

Type CodeBuilder::result_type(Place place, Op op, std::span<const Compiled> operands) const {
  const auto all_of_type = [&](Type needed, Type result) {
    for (const Compiled& operand : operands) require(place, operand.id, needed);
    return result;
  };
  switch (op) {
    case Op::all:
    case Op::any:
    case Op::logical_not:
    case Op::implies:
    case Op::iff:
      return all_of_type(Type::boolean, Type::boolean);
    case Op::less:
    case Op::less_equal:
    case Op::greater:
    case Op::greater_equal:
      return all_of_type(Type::real, Type::boolean);
    case Op::equal:
    case Op::not_equal:
      common_type(place, operands, true);
      return Type::boolean;
    case Op::floor:
    case Op::ceil:
    case Op::round:
    case Op::whole:
      return all_of_type(Type::real, Type::integer);
    case Op::modulo:
      return all_of_type(Type::integer, Type::integer);
    case Op::divisor:
    case Op::logarithm:
      return all_of_type(Type::real, Type::real);
    case Op::choice: {
      std::vector<Compiled> values = {operands.back()};
      for (std::size_t index = 0; index + 1 < operands.size(); index += 2) {
        require(place, operands[index].id, Type::boolean);
        values.push_back(operands[index + 1]);
      }
      return common_type(place, values, true);
    }
    default:
      return common_type(place, operands, false);
  }
}

/// The forms that the guard index knows, and a long `x=1 | x=4 | ...` as one look-up.
std::optional<Compiled> CodeBuilder::shortcut(Place place, Op op,
                                              std::span<const Compiled> operands) {
  const Instruction first = at(operands.front());
  const Instruction last = at(operands.back());
  if (op == Op::logical_not && first.op == Op::variable) {
    return leaf(place, Op::variable_equals, Type::boolean, first.parts.first, 0);
  }
  if (op == Op::equal && first.type == last.type) {
    for (const auto& [left, right] : {std::pair(first, last), std::pair(last, first)}) {
      if (left.op != Op::variable || right.op != Op::constant) continue;
      return leaf(place, Op::variable_equals, Type::boolean, left.parts.first, right.constant);
    }
  }
  const auto tests_same_variable = [&](const Compiled& operand) {
    return at(operand).op == Op::variable_equals && at(operand).parts.first == first.parts.first;
  };
  if (op != Op::any || operands.size() < 8 ||
      !std::all_of(operands.begin(), operands.end(), tests_same_variable)) {
    return std::nullopt;
  }
  auto& set = code_.value_sets.emplace_back();
  for (const Compiled& operand : operands)
    set.push_back(static_cast<std::int32_t>(at(operand).constant));
  std::sort(set.begin(), set.end());
  const Compiled among = leaf(place, Op::variable_among, Type::boolean, first.parts.first);
  code_.instructions.back().parts.last = size32(code_.value_sets) - 1;
  return among;
}

Compiled CodeBuilder::apply(Place place, Op op, std::span<const Compiled> operands) {
  const Type type = result_type(place, op, operands);
  if (const auto faster = shortcut(place, op, operands)) return *faster;
  if (const auto simpler = simplifies_ ? simplified(place, op, type, operands) : std::nullopt)
    return *simpler;
  return combine(place, op, type, operands);
}

Compiled CodeBuilder::as_real(Place place, Compiled integer) {
  const Rational one = 1;
  return combine(place, Op::product, Type::real,
                 std::array{integer, constant(place, Type::real, 1, &one)});
}

Compiled CodeBuilder::combine(Place place, Op op, Type type, std::span<const Compiled> operands) {
  Compiled result = leaf(place, op, type, size32(code_.operands));
  Traits& traits = code_.instructions.back().traits;
  bool is_constant = true;
  for (const Compiled& operand : operands) {
    code_.operands.push_back(operand.id);
    result.depth = std::max(result.depth, operand.depth + 1);
    result.size += operand.size;
    const Instruction& part = at(operand);
    traits.reads_state = traits.reads_state || part.traits.reads_state;
    traits.has_reals = traits.has_reals || part.traits.has_reals;
    const Op inner =
        is_wrapper(part.op) ? code_.instructions[code_.operands_of(part)[0]].op : part.op;
    is_constant = is_constant && inner == Op::constant;
  }
  code_.instructions.back().parts.last = size32(code_.operands);
  if (result.depth > deepest_nesting || result.size > largest_expression) {
    place.source.fail_at(
        place.offset,
        "with its formulas expanded, the expression nests too deeply or is too large");
  }
  return is_constant && !is_wrapper(op) ? folded(place, result) : result;
}

Compiled CodeBuilder::folded(Place place, Compiled expression) {
  try {
    const Type type = at(expression).type;
    const double value = code_.value(expression.id, {});
    const ExactNumber exact = exact_constant(code_, expression.id);
    // A constant stores one value, so an expression whose double and exact values differ stays.
    if (!exact.is_finite() || (type != Type::real && exact.number != value)) return expression;
    code_.operands.resize(at(expression).parts.first);
    code_.instructions.pop_back();
    const Compiled result =
        constant(place, type, value, type == Type::real ? &exact.number : nullptr);
    code_.instructions.back().traits.is_rounded = exact.is_rounded;
    return result;
  } catch (const EvaluationFault&) {
    // It is a fault only if some state comes to evaluate it.
    return expression;
  }
}

}  // namespace ssggen::symbolic
