#include "formats/jani/expressions.hpp"

#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen::jani {
namespace {

// Calls and arrays let a short file ask for any amount of code.
constexpr std::size_t least_work_allowed = 5'000'000;
constexpr std::size_t work_allowed_for_a_node = 20;

const std::map<std::string_view, Op> binary_operators = {
    {"⇒", Op::implies},       {"<", Op::less},      {"≤", Op::less_equal}, {">", Op::greater},
    {"≥", Op::greater_equal}, {"min", Op::minimum}, {"max", Op::maximum},  {"log", Op::logarithm}};
const std::map<std::string_view, Op> unary_operators = {
    {"¬", Op::logical_not}, {"floor", Op::floor}, {"ceil", Op::ceil}};
const std::map<std::string_view, const char*> irrational_constants = {
    {"e", "2.71828182845904523536028747135266249775724709369995957496697"},
    {"π", "3.14159265358979323846264338327950288419716939937510582097494"}};

CodeBuilder::Place place_of(Json where) { return {where.source(), where.offset()}; }

Compiled scalar_in(Json where, const Value& value) {
  if (value.is_array()) where.fail("expected a single value, but this is an array");
  return value.scalar;
}

std::size_t size_of(const Value& value) {
  std::size_t size = 1;
  for (const Value& element : value.elements) size += size_of(element);
  return size;
}

}  // namespace

ExpressionCompiler::ExpressionCompiler(Code& code, const Document& document, ConstantTexts given)
    : code_(code),
      builder_(code),
      given_(std::move(given)),
      work_left_(least_work_allowed + work_allowed_for_a_node * document.size()) {}

void ExpressionCompiler::count_work(Json where, std::size_t steps) {
  if (steps > work_left_)
    where.fail("with its functions and arrays written out, the model is too large");
  work_left_ -= steps;
}

Compiled ExpressionCompiler::apply(Json where, Op op, std::span<const Compiled> operands) {
  count_work(where, 1 + operands.size() / 4);
  return builder_.apply(place_of(where), op, operands);
}

Compiled ExpressionCompiler::literal(Json where, Type type, std::int32_t value) {
  const Rational exact = value;
  return builder_.constant(place_of(where), type, value, type == Type::real ? &exact : nullptr);
}

Compiled ExpressionCompiler::variable(Json where, std::uint32_t index, Type type) {
  if (index >= variables_.size()) variables_.resize(index + 1);
  if (variables_[index].id == none)
    variables_[index] = builder_.leaf(place_of(where), Op::variable, type, index);
  return variables_[index];
}

Compiled ExpressionCompiler::fault(Json where, const char* cause) {
  return builder_.fault(place_of(where), cause);
}

Value ExpressionCompiler::value_of(Json expression, const Scope& scope,
                                   const TransientReader& transients) {
  return compile(expression, {scope, transients});
}

Compiled ExpressionCompiler::scalar_of(Json expression, Type type, const Scope& scope,
                                       const TransientReader& transients) {
  return fitted(expression, compile(expression, {scope, transients}), type);
}

Value ExpressionCompiler::constant_of(Json expression, const Scope& scope) {
  const TransientReader refusing = [](Slot, Json where) -> Compiled {
    where.fail("this must be constant, but uses a variable");
  };
  Value value = compile(expression, {scope, refusing});
  const std::function<void(const Value&)> check = [&](const Value& part) {
    if (!part.is_array() && at(part.scalar).traits.reads_state) refusing({}, expression);
    std::ranges::for_each(part.elements, check);
  };
  check(value);
  return value;
}

std::int32_t ExpressionCompiler::evaluate(Compiled constant) const {
  try {
    return static_cast<std::int32_t>(code_.value(constant.id, {}));
  } catch (const EvaluationFault& cause) {
    code_.fail_for(cause);
  }
}

std::int32_t ExpressionCompiler::integer_of(Json expression, const Scope& scope) {
  return evaluate(fitted(expression, constant_of(expression, scope), Type::integer));
}

const Value& ExpressionCompiler::declared_constant(Json declaration, const Scope& scope) {
  const Json name = declaration["name"];
  const auto [entry, is_new] = constants_.try_emplace(declaration.offset());
  std::optional<Value>& known = entry->second;
  if (known) return *known;
  if (!is_new) name.fail("{} is defined by itself", quote(name.string()));
  try {
    const DeclaredType type = declared_type(declaration["type"]);
    const Scope* global = &scope;
    while (global->outer != nullptr) global = global->outer;
    const std::optional<Json> body = declaration.find("value");
    const auto given = given_.find(name.string());
    if (!body && given == given_.end())
      refuse_open_constants(name.place(), {printable(name.string())});
    Value value = body ? fitted(*body, constant_of(*body, *global), type)
                       : fitted(name,
                                {builder_.given_constant(place_of(name), given->first, type.base,
                                                         given->second)},
                                type);
    for (const auto& [bound, beyond] :
         {std::pair(type.low, Op::less), std::pair(type.high, Op::greater)}) {
      if (bound && !value.is_array() &&
          evaluate(
              apply(name, beyond,
                    {value.scalar, fitted(*bound, constant_of(*bound, *global), Type::real)})) != 0)
        name.fail("the value of {} lies outside its range", quote(name.string()));
    }
    return known.emplace(std::move(value));
  } catch (const InputError&) {
    // Another property may ask for it again.
    constants_.erase(declaration.offset());
    throw;
  }
}

Compiled ExpressionCompiler::fitted(Json where, const Value& value, Type type) {
  Compiled result = scalar_in(where, value);
  if (type == Type::integer && at(result).type == Type::real)
    result = apply(where, Op::whole, {result});
  builder_.require(place_of(where), result.id, type);
  return result;
}

Value ExpressionCompiler::fitted(Json where, const Value& value, const DeclaredType& type) {
  if (type.dimensions == 0) {
    const Compiled result = fitted(where, value, type.base);
    return {at(result).type == type.base ? result : builder_.as_real(place_of(where), result)};
  }
  if (!value.is_array()) where.fail("expected an array, but this is a single value");
  Value array;
  for (const Value& part : value.elements)
    array.elements.push_back(
        fitted(where, part, {.base = type.base, .dimensions = type.dimensions - 1}));
  return array;
}

Value ExpressionCompiler::compile(Json expression, Context context) {
  const Nesting nesting(depth_, expression.source(), expression.offset());
  count_work(expression, 1);
  if (expression.kind() == Json::Kind::boolean)
    return {literal(expression, Type::boolean, expression.boolean() ? 1 : 0)};
  if (expression.kind() == Json::Kind::string) return name(expression, context);
  if (expression.kind() == Json::Kind::number) return {number(expression)};
  if (expression.kind() != Json::Kind::object) expression.fail("expected an expression");
  if (const std::string_view op = expression.op(); !op.empty())
    return operation(expression, op, context);
  if (expression.find("distribution")) expression.refuse("samples from distributions");
  const auto digits = irrational_constants.find(expression["constant"].string());
  if (digits == irrational_constants.end()) expression.fail("the named constants are e and π");
  const Rational near = parse_rational(digits->second).value();
  const Compiled result =
      builder_.constant(place_of(expression), Type::real, nearest_double(near), &near);
  code_.instructions[result.id].traits.is_rounded = true;
  return {result};
}

Compiled ExpressionCompiler::scalar(Json expression, Context context) {
  return scalar_in(expression, compile(expression, context));
}

Compiled ExpressionCompiler::number(Json expression) {
  const std::string_view text = expression.number();
  Compiled& known = numbers_[text];
  if (known.id != none) return known;
  const auto exact = parse_rational(text);
  if (!exact) expression.fail("the exponent of {} is too large", quote(text));
  const bool is_integer =
      text.find_first_of(".eE") == std::string_view::npos && exact->get_num().fits_sint_p();
  return known = builder_.constant(place_of(expression), is_integer ? Type::integer : Type::real,
                                   nearest_double(*exact), is_integer ? nullptr : &*exact);
}

Value ExpressionCompiler::name(Json expression, Context context) {
  const Scope::Symbol* symbol = context.scope.find(expression.string());
  if (symbol == nullptr) {
    std::vector<std::string> known;
    for (const Scope* scope = &context.scope; scope != nullptr; scope = scope->outer) {
      for (const auto& entry : scope->names) known.emplace_back(entry.first);
    }
    std::ranges::sort(known);
    expression.fail("unknown name {}; {}", quote(expression.string()),
                    suggestion(expression.string(), known));
  }
  if (symbol->variable) return read(*symbol->variable, expression, context);
  const Value& value = symbol->constant ? declared_constant(*symbol->constant, context.scope)
                                        : symbol->argument.value();
  count_work(expression, size_of(value) / 8);
  return value;
}

Value ExpressionCompiler::read(const Storage& storage, Json where, Context context) {
  if (!storage.is_array()) {
    if (!storage.scalar.is_transient)
      return {variable(where, storage.scalar.index, storage.scalar.type)};
    ++transient_reads_;
    return {context.transients(storage.scalar, where)};
  }
  count_work(where, 1 + storage.elements.size() / 8);
  Value array;
  for (const Storage& part : storage.elements) array.elements.push_back(read(part, where, context));
  return array;
}

Value ExpressionCompiler::operation(Json expression, std::string_view op, Context context) {
  const auto operand = [&](std::string_view key) { return scalar(expression[key], context); };
  if (op == "∧" || op == "∨")
    return {connective(expression, op == "∧" ? Op::all : Op::any, context)};
  if (op == "=" || op == "≠") {
    const Value left = compile(expression["left"], context);
    const Compiled are_equal = equality(expression, left, compile(expression["right"], context));
    return {op == "=" ? are_equal : apply(expression, Op::logical_not, {are_equal})};
  }
  // Storm also writes a minus with one operand.
  if (op == "-" && !expression.find("left"))
    return {apply(expression, Op::negate, {operand("exp")})};
  if (op == "+" || op == "-") return {arithmetic_chain(expression, Op::sum, context)};
  if (op == "*" || op == "/") return {arithmetic_chain(expression, Op::product, context)};
  if (const auto known = binary_operators.find(op); known != binary_operators.end())
    return {apply(expression, known->second, {operand("left"), operand("right")})};
  if (const auto known = unary_operators.find(op); known != unary_operators.end())
    return {apply(expression, known->second, {operand("exp")})};
  if (op == "ite") return conditional(expression, context);
  if (op == "call") return call(expression, context);
  if (op == "aa") return element(expression, context);
  if (op == "av" || op == "ac") return constructed_array(expression, context);
  return {derived(expression, op, context)};
}

/// A tree of one connective becomes one instruction, so that a long one does not nest.
Compiled ExpressionCompiler::connective(Json expression, Op op, Context context) {
  const std::string_view symbol = expression.op();
  std::vector<Compiled> operands;
  for (std::vector<Json> waiting = {expression}; !waiting.empty();) {
    const Json next = waiting.back();
    waiting.pop_back();
    if (next.op() == symbol) {
      waiting.insert(waiting.end(), {next["right"], next["left"]});
    } else {
      operands.push_back(fitted(next, compile(next, context), Type::boolean));
    }
  }
  return apply(expression, op, operands);
}

/// The same for `a + b - c` and `a * b / c`, which go from left to right.
Compiled ExpressionCompiler::arithmetic_chain(Json expression, Op op, Context context) {
  const std::string_view plain = op == Op::sum ? "+" : "*";
  const std::string_view inverse = op == Op::sum ? "-" : "/";
  std::vector<Json> links;
  Json first = expression;
  do {
    links.push_back(first);
    first = first["left"];
  } while ((first.op() == plain || first.op() == inverse) && first.find("left"));
  std::vector<Compiled> operands = {scalar(first, context)};
  for (; !links.empty(); links.pop_back()) {
    const Json link = links.back();
    const Compiled right = scalar(link["right"], context);
    operands.push_back(link.op() == plain
                           ? right
                           : apply(link, op == Op::sum ? Op::subtrahend : Op::divisor, {right}));
  }
  return apply(expression, op, operands);
}

/// An arm that a constant rules out is not compiled, so a recursion over constants ends.
Value ExpressionCompiler::conditional(Json expression, Context context) {
  std::vector<Compiled> conditions;
  std::vector<Value> arms;
  Json rest = expression;
  while (rest.op() == "ite") {
    const Compiled condition = fitted(rest, compile(rest["if"], context), Type::boolean);
    if (at(condition).op == Op::constant) {
      rest = rest[at(condition).constant != 0 ? "then" : "else"];
      continue;
    }
    conditions.push_back(condition);
    arms.push_back(compile(rest["then"], context));
    rest = rest["else"];
  }
  arms.push_back(compile(rest, context));
  return selected(expression, conditions, arms);
}

/// The arm of the first condition that holds, or else the last one.
Value ExpressionCompiler::selected(Json where, std::span<const Compiled> conditions,
                                   std::span<const Value> arms) {
  if (conditions.empty()) return arms[0];
  const std::size_t length = arms[0].elements.size();
  if (std::ranges::any_of(arms, [&](const Value& arm) { return arm.elements.size() != length; }))
    where.refuse("choices between arrays of different lengths");
  Value result;
  for (std::size_t index = 0; index < length; ++index) {
    std::vector<Value> column;
    for (const Value& arm : arms) column.push_back(arm.elements[index]);
    result.elements.push_back(selected(where, conditions, column));
  }
  if (result.is_array()) return result;
  std::vector<Compiled> operands;
  for (std::size_t index = 0; index < conditions.size(); ++index)
    operands.insert(operands.end(), {conditions[index], arms[index].scalar});
  operands.push_back(arms.back().scalar);
  return {apply(where, Op::choice, operands)};
}

Compiled ExpressionCompiler::equality(Json where, const Value& left, const Value& right) {
  if (left.is_array() && right.is_array()) {
    if (left.elements.size() != right.elements.size()) return literal(where, Type::boolean, 0);
    std::vector<Compiled> parts;
    for (std::size_t index = 0; index < left.elements.size(); ++index)
      parts.push_back(equality(where, left.elements[index], right.elements[index]));
    return apply(where, Op::all, parts);
  }
  const std::array sides = {scalar_in(where, left), scalar_in(where, right)};
  if (at(sides[0]).type != Type::real && at(sides[1]).type != Type::real)
    return apply(where, Op::equal, sides);
  // The equality of the code tells -0 from 0, as PRISM does.
  return apply(where, Op::all,
               {apply(where, Op::less_equal, sides), apply(where, Op::greater_equal, sides)});
}

/// The operators that the code has to spell with others.
Compiled ExpressionCompiler::derived(Json expression, std::string_view op, Context context) {
  const auto make = [&](Op made, std::initializer_list<Compiled> operands) {
    return apply(expression, made, operands);
  };
  const auto integer = [&](std::int32_t value) {
    return literal(expression, Type::integer, value);
  };
  if (op == "pow" || op == "%") {
    const Compiled left = fitted(expression, compile(expression["left"], context), Type::real);
    const Compiled right = fitted(expression, compile(expression["right"], context), Type::real);
    const bool has_reals = at(left).type == Type::real || at(right).type == Type::real;
    if (op == "pow")
      return make(Op::power,
                  {has_reals ? left : builder_.as_real(place_of(expression), left), right});
    if (!has_reals) return make(Op::modulo, {left, right});
    const Compiled times = make(Op::floor, {make(Op::product, {left, make(Op::divisor, {right})})});
    return make(Op::sum, {left, make(Op::subtrahend, {make(Op::product, {times, right})})});
  }
  if (op != "abs" && op != "sgn" && op != "trc")
    expression.refuse(fmt::format("expressions with the operator {}", quote(op)));
  const Compiled operand = scalar(expression["exp"], context);
  const Compiled is_negative = make(Op::less, {operand, integer(0)});
  if (op == "abs") return make(Op::choice, {is_negative, make(Op::negate, {operand}), operand});
  if (op == "trc")
    return make(Op::choice, {is_negative, make(Op::ceil, {operand}), make(Op::floor, {operand})});
  return make(Op::choice, {is_negative, integer(-1), make(Op::greater, {operand, integer(0)}),
                           integer(1), integer(0)});
}

Value ExpressionCompiler::constructed_array(Json expression, Context context) {
  Value array;
  if (expression.op() == "av") {
    for (const Json item : expression["elements"].items())
      array.elements.push_back(compile(item, context));
  } else {
    const Compiled length =
        fitted(expression, compile(expression["length"], context), Type::integer);
    if (at(length).traits.reads_state)
      expression.refuse("arrays whose length depends on the state");
    for (std::int32_t index = 0, count = evaluate(length); index < count; ++index) {
      Scope inner{.outer = &context.scope};
      inner.add(expression["var"], {.argument = Value{literal(expression, Type::integer, index)}});
      array.elements.push_back(compile(expression["exp"], {inner, context.transients}));
    }
  }
  if (!array.is_array()) expression.refuse("empty arrays");
  return array;
}

std::vector<std::pair<std::size_t, Compiled>> ExpressionCompiler::picked_by(Json where,
                                                                            Compiled index,
                                                                            std::size_t length) {
  const double known = at(index).op == Op::constant ? at(index).constant : -1;
  const Compiled yes = literal(where, Type::boolean, 1);
  if (known >= 0 && known < static_cast<double>(length))
    return {{static_cast<std::size_t>(known), yes}};
  const auto integer = [&](std::size_t value) {
    return literal(where, Type::integer, static_cast<std::int32_t>(value));
  };
  std::vector<std::pair<std::size_t, Compiled>> picks;
  for (std::size_t place = 0; place < length; ++place)
    picks.emplace_back(place, apply(where, Op::equal, {index, integer(place)}));
  // The first condition is always evaluated, so it also checks that the index is in range.
  const Compiled is_inside = apply(where, Op::all,
                                   {apply(where, Op::greater_equal, {index, integer(0)}),
                                    apply(where, Op::less, {index, integer(length)})});
  picks[0].second =
      apply(where, Op::choice,
            {is_inside, picks[0].second, fault(where, "the index lies outside the array")});
  return picks;
}

Value ExpressionCompiler::element(Json expression, Context context) {
  const Value array = compile(expression["exp"], context);
  if (!array.is_array()) expression.fail("only an array takes an index");
  const Compiled index = fitted(expression, compile(expression["index"], context), Type::integer);
  std::vector<Compiled> conditions;
  std::vector<Value> arms;
  for (const auto& [place, condition] : picked_by(expression, index, array.elements.size())) {
    if (is_always_true(condition)) return array.elements[place];
    conditions.push_back(condition);
    arms.push_back(array.elements[place]);
  }
  arms.push_back(array.elements.back());
  return selected(expression, conditions, arms);
}

Value ExpressionCompiler::call(Json expression, Context context) {
  const std::string_view called = expression["function"].string();
  const Scope* home = &context.scope;
  while (home != nullptr && !home->functions.contains(called)) home = home->outer;
  if (home == nullptr) expression.fail("unknown function {}", quote(called));
  // Far enough below the limit on nesting to name the likely cause.
  if (depth_ > deepest_nesting / 2)
    expression.refuse(
        fmt::format("recursions that no constant ends, as that of {},", quote(called)));
  const Json function = home->functions.at(called);
  const std::vector<Json> parameters = function.items_of("parameters");
  const std::vector<Json> arguments = expression.items_of("args");
  if (arguments.size() != parameters.size())
    expression.fail("{} takes {}", quote(called), counted(parameters.size(), "argument"));

  Scope inner{.outer = home};
  std::pair key{home, std::vector{function.offset()}};
  for (std::size_t index = 0; index < arguments.size(); ++index) {
    Value argument = fitted(arguments[index], compile(arguments[index], context),
                            declared_type(parameters[index]["type"]));
    key.second.push_back(argument.scalar.id);
    inner.add(parameters[index]["name"], {.argument = std::move(argument)});
  }
  if (const auto known = calls_.find(key); known != calls_.end()) return known->second;
  const std::uint64_t reads_before = transient_reads_;
  Value result = fitted(function["body"], compile(function["body"], {inner, context.transients}),
                        declared_type(function["type"]));
  // A call is not remembered if it has an array, which has no single id, or reads a transient
  // variable, whose value depends on the caller.
  if (transient_reads_ == reads_before && !result.is_array() &&
      std::ranges::count(key.second, none) == 0)
    calls_.emplace(std::move(key), result);
  return result;
}

}  // namespace ssggen::jani
