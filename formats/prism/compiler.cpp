#include "formats/prism/compiler.hpp"

#include <algorithm>
#include <array>

#include "formats/prism/syntax/expression_parser.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen::prism {
namespace {

struct Function {
  std::string_view name;
  Op op;
  /// 0 for any number.
  std::size_t arguments;
};

constexpr std::array<Function, 8> functions = {{{"min", Op::minimum, 0},
                                                {"max", Op::maximum, 0},
                                                {"floor", Op::floor, 1},
                                                {"ceil", Op::ceil, 1},
                                                {"round", Op::round, 1},
                                                {"pow", Op::power, 2},
                                                {"mod", Op::modulo, 2},
                                                {"log", Op::logarithm, 2}}};

Op function_op(CodeBuilder::Place place, std::string_view name, std::size_t arguments) {
  const Function* function = find_named(functions, name);
  if (function == nullptr) {
    place.source.fail_at(place.offset, "unknown function {}; {}", quote(name),
                         suggestion(name, names_of(functions)));
  }
  if (function->arguments != 0 && arguments != function->arguments) {
    place.source.fail_at(place.offset, "{} takes {}", name,
                         counted(function->arguments, "argument"));
  }
  return function->op;
}

/// The text of a node such as `3/4`; empty for any other node.
std::string_view fraction_text(const Syntax& syntax, const Node& node) {
  if (node.op != Op::product || node.parts.size() != 2) return {};
  const Node& above = syntax.nodes[syntax.operands_of(node)[0]];
  const Node& divisor = syntax.nodes[syntax.operands_of(node)[1]];
  if (above.op != Op::integer || divisor.op != Op::divisor) return {};
  const Node& below = syntax.nodes[syntax.operands_of(divisor)[0]];
  if (below.op != Op::integer) return {};
  return syntax.source.text().substr(above.parts.first, below.parts.last - above.parts.first);
}

template <class... Maps>
std::vector<std::string> keys_of(const Maps&... maps) {
  std::vector<std::string> keys;
  const auto add = [&](const auto& map) {
    for (const auto& entry : map) keys.emplace_back(entry.first);
  };
  (add(maps), ...);
  std::sort(keys.begin(), keys.end());
  keys.erase(std::unique(keys.begin(), keys.end()), keys.end());
  return keys;
}

}  // namespace

void Compiler::define(const Syntax& syntax) {
  for (const Definition& definition : syntax.definitions) {
    Symbols& symbols = definition.kind == Definition::Kind::label ? labels_ : names_;
    if (!symbols.emplace(definition.name, Symbol{&syntax, &definition}).second) {
      syntax.fail_at(definition.name, "{} is defined twice", quote(definition.name));
    }
    if (definition.kind == Definition::Kind::constant && definition.body != none &&
        given_.contains(definition.name)) {
      syntax.fail_at(definition.name, "{} has its value here, so --const cannot set it",
                     quote(definition.name));
    }
  }
}

bool Compiler::define_variable(std::string_view name, Type type, std::uint32_t index) {
  return names_.emplace(name, Symbol{nullptr, nullptr, type, index}).second;
}

void Compiler::define_variables(const std::vector<Variable>& variables) {
  for (const std::uint32_t index : IndexRange{0, size32(variables)})
    define_variable(variables[index].name,
                    variables[index].is_boolean ? Type::boolean : Type::integer, index);
}

bool Compiler::is_formula(std::string_view name) const {
  const auto symbol = names_.find(name);
  return symbol != names_.end() && symbol->second.is_formula();
}

std::uint32_t Compiler::variable_named(std::string_view name) const {
  const auto symbol = names_.find(name);
  return symbol == names_.end() ? none : symbol->second.variable;
}

void Compiler::require_constants(const Syntax& syntax) {
  std::vector<std::string> missing;
  std::string_view first_missing;
  for (const Definition& definition : syntax.definitions) {
    if (definition.body != none || given_.contains(definition.name)) continue;
    if (missing.empty()) first_missing = definition.name;
    missing.emplace_back(definition.name);
  }
  if (!missing.empty())
    refuse_open_constants(syntax.source.place(syntax.source.offset_of(first_missing)), missing);
  // In the file's order, so that a long chain of constants does not nest.
  for (const Definition& definition : syntax.definitions) {
    if (definition.kind == Definition::Kind::constant) compile_definition(syntax, definition);
  }
}

CodeId Compiler::compile_definition(const Syntax& syntax, const Definition& definition) {
  const Place place{syntax.source,
                    static_cast<std::uint32_t>(syntax.source.offset_of(definition.name))};
  Symbols& symbols = definition.kind == Definition::Kind::label ? labels_ : names_;
  return expand(place, symbols.at(definition.name), nullptr).id;
}

CodeId Compiler::compile(const Syntax& syntax, NodeId node, Type type, const Renaming* renaming) {
  const Place place{syntax.source, syntax.nodes[node].offset};
  const CodeId id = fitted(place, expression(syntax, node, renaming), type).id;
  builder_.require(place, id, type);
  return id;
}

CodeId Compiler::compile_constant(const Syntax& syntax, NodeId node, Type type,
                                  const Renaming* renaming) {
  const CodeId id = compile(syntax, node, type, renaming);
  require_constant({syntax.source, syntax.nodes[node].offset}, id);
  return id;
}

void Compiler::require_constant(Place place, CodeId id) const {
  if (code_.instructions[id].traits.reads_state)
    place.source.fail_at(place.offset, "this must be constant, but uses a variable");
  try {
    code_.value(id, {});
  } catch (const EvaluationFault& fault) {
    code_.fail_for(fault);
  }
}

Compiled Compiler::expression(const Syntax& syntax, NodeId id, const Renaming* renaming) {
  const Node& node = syntax.nodes[id];
  const Place place{syntax.source, node.offset};
  const Nesting nesting(depth_, syntax.source, node.offset);
  if (node.op == Op::integer || node.op == Op::decimal)
    return literal(place, node.op, syntax.text_of(node));
  if (node.op == Op::name) return name(place, syntax.text_of(node), renaming);
  if (node.op == Op::label) return label(place, syntax.text_of(node));
  if (node.op == Op::query)
    return builder_.constant(place, Type::boolean, is_threshold_met_ ? 1 : 0);
  const std::string_view fraction = fraction_text(syntax, node);
  if (fraction.empty()) return operation(place, syntax, node, renaming);

  Compiled& known = numbers_[fraction];
  if (known.id != none) return known;
  const Compiled result = operation(place, syntax, node, renaming);
  // A fraction that is not folded may fail later, and its error must name its own place.
  if (code_.instructions[result.id].op == Op::constant) known = result;
  return result;
}

Compiled Compiler::operation(Place place, const Syntax& syntax, const Node& node,
                             const Renaming* renaming) {
  auto operands = syntax.operands_of(node);
  Op op = node.op;
  const CountingPredicate* predicate = nullptr;
  if (op == Op::call) {
    std::string_view function = syntax.text_of(syntax.nodes[operands[0]]);
    if (renaming != nullptr) function = (*renaming)(function);
    operands = operands.subspan(1);
    predicate = find_named(counting_predicates, function);
    if (predicate == nullptr) op = function_op(place, function, operands.size());
  }
  const std::size_t first = pending_.size();
  bool is_of_integers = op != Op::logarithm;
  for (const NodeId operand : operands) {
    Compiled part = expression(syntax, operand, renaming);
    if (op == Op::modulo) part = fitted(place, part, Type::integer);
    is_of_integers &= part.is_integer_quotient || code_.instructions[part.id].type != Type::real;
    pending_.push_back(part);
  }
  const std::span<const Compiled> parts = std::span(pending_).subspan(first);
  Compiled result = predicate != nullptr ? counting_predicate(place, predicate->comparison, parts)
                                         : builder_.apply(place, op, parts);
  result.is_integer_quotient = is_of_integers && code_.instructions[result.id].type == Type::real;
  pending_.resize(first);
  return result;
}

Compiled Compiler::counting_predicate(Place place, Op comparison,
                                      std::span<const Compiled> conditions) {
  const Compiled zero = builder_.constant(place, Type::integer, 0);
  const Compiled one = builder_.constant(place, Type::integer, 1);
  std::vector<Compiled> terms;
  terms.reserve(conditions.size());
  for (const Compiled condition : conditions)
    terms.push_back(builder_.apply(place, Op::choice, std::array{condition, one, zero}));
  const Compiled count = terms.size() == 1 ? terms[0] : builder_.apply(place, Op::sum, terms);
  return builder_.apply(place, comparison, std::array{count, one});
}

Compiled Compiler::fitted(Place place, Compiled expression, Type needed) {
  if (needed != Type::integer || !expression.is_integer_quotient) return expression;
  code_.needs_storm_dialect = true;
  return builder_.apply(place, Op::whole, std::array{expression});
}

Compiled Compiler::literal(Place place, Op op, std::string_view text) {
  if (op == Op::integer) {
    const auto number = parse_unsigned(text);
    if (number && *number <= std::numeric_limits<std::int32_t>::max()) {
      return builder_.constant(place, Type::integer, static_cast<double>(*number));
    }
    // Too large for PRISM's integers, but fine in a fraction.
  }
  Compiled& known = numbers_[text];
  if (known.id == none) {
    const auto number = parse_rational(text);
    if (!number) place.source.fail_at(place.offset, "the exponent of {} is too large", quote(text));
    known = builder_.constant(place, Type::real, nearest_double(*number), &*number);
  }
  return known;
}

Compiled Compiler::name(Place place, std::string_view text, const Renaming* renaming) {
  auto symbol = names_.find(text);
  // Formulas are expanded before renaming, so it is their contents that are renamed.
  if (symbol != names_.end() && symbol->second.is_formula())
    return expand(place, symbol->second, renaming);
  if (renaming != nullptr) {
    text = (*renaming)(text);
    symbol = names_.find(text);
  }
  if (symbol != names_.end()) return expand(place, symbol->second, nullptr);
  if (text == "true" || text == "false")
    return builder_.constant(place, Type::boolean, text == "true" ? 1 : 0);
  for (const std::uint32_t index : IndexRange{0, size32(code_.extras)}) {
    const ExtraVariable& extra = *code_.extras[index];
    if (extra.name != text) continue;
    if (!extra.refusal.empty())
      place.source.fail_at(place.offset, "{} cannot be used: {}", quote(text), extra.refusal);
    const Type type = extra.is_real ? Type::real : extra.is_boolean ? Type::boolean : Type::integer;
    return builder_.leaf(place, Op::extra_variable, type, index);
  }
  place.source.fail_at(place.offset, "unknown name {}; {}", quote(text),
                       suggestion(text, keys_of(names_)));
}

Compiled Compiler::label(Place place, std::string_view text) {
  if (label_lists_ == nullptr) place.source.fail_at(place.offset, "only properties may use labels");
  const auto list = label_lists_->find(valid_utf8(text));
  // A model's own label is listed already; a property file's hides one of an explicit model.
  if (const auto symbol = labels_.find(text);
      symbol != labels_.end() &&
      (list == label_lists_->end() || symbol->second.syntax->modules.empty())) {
    return expand(place, symbol->second, nullptr);
  }
  if (list == label_lists_->end()) {
    place.source.fail_at(place.offset, "unknown label {}; {}", quote(text),
                         suggestion(text, keys_of(labels_, *label_lists_)));
  }
  code_.labels.push_back(&list->second);
  return builder_.leaf(place, Op::state_label, Type::boolean, size32(code_.labels) - 1);
}

Compiled Compiler::expand(Place place, Symbol& symbol, const Renaming* renaming) {
  Compiled& known = symbol.compiled[renaming];
  if (known.id != none) return known;
  if (symbol.definition == nullptr)
    return known = builder_.leaf(place, Op::variable, symbol.type, symbol.variable);

  const Definition& definition = *symbol.definition;
  if (symbol.is_compiling)
    place.source.fail_at(place.offset, "{} is defined by itself", quote(definition.name));
  symbol.is_compiling = true;
  known = definition.kind == Definition::Kind::constant
              ? constant(*symbol.syntax, definition)
              : expression(*symbol.syntax, definition.body, renaming);
  symbol.is_compiling = false;
  if (definition.kind == Definition::Kind::label) builder_.require(place, known.id, Type::boolean);
  return known;
}

Compiled Compiler::constant(const Syntax& syntax, const Definition& definition) {
  const Place place{syntax.source,
                    static_cast<std::uint32_t>(syntax.source.offset_of(definition.name))};
  if (definition.body == none) return given_constant(place, definition);
  const Labels* const lists = std::exchange(label_lists_, nullptr);
  Compiled body = fitted(place, expression(syntax, definition.body, nullptr), definition.type);
  body.is_integer_quotient = false;
  label_lists_ = lists;
  builder_.require(place, body.id, definition.type);
  require_constant(place, body.id);
  return code_.instructions[body.id].type == definition.type ? body : builder_.as_real(place, body);
}

Compiled Compiler::given_constant(Place place, const Definition& definition) {
  const auto given = given_.find(definition.name);
  if (given == given_.end())
    refuse_open_constants(place.source.place(place.offset), {std::string(definition.name)});
  return builder_.given_constant(place, definition.name, definition.type, given->second);
}

}  // namespace ssggen::prism
