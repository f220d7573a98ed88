// Precedence climbing, with the strengths of the PRISM manual. Storm's `%` binds like `^`.
#include "formats/prism/syntax/expression_parser.hpp"

#include <optional>

#include "formats/prism/syntax/keywords.hpp"

namespace ssggen::prism {
namespace {

enum Strength {
  implication = 1,
  equivalence,
  disjunction,
  conjunction,
  equality,
  order,
  addition,
  multiplication,
  exponentiation,
  sign
};

struct Infix {
  int strength = 0;
  Op op = Op::all;
  /// What the right operand is wrapped in.
  std::optional<Op> wrapper;
};

Infix infix_of(const Token& token) {
  if (token.kind != Token::Kind::symbol) return {};
  const std::string_view text = token.text;
  switch (text[0]) {
    case '|':
      return {disjunction, Op::any};
    case '&':
      return {conjunction, Op::all};
    case '+':
      return {addition, Op::sum};
    case '*':
      return {multiplication, Op::product};
    case '/':
      return {multiplication, Op::product, Op::divisor};
    case '^':
      return {exponentiation, Op::power};
    case '%':
      return {exponentiation, Op::modulo};
    case '=':
      return text == "=" ? Infix{equality, Op::equal} : Infix{implication, Op::implies};
    case '-':
      return text == "-" ? Infix{addition, Op::sum, Op::subtrahend} : Infix{};
    case '!':
      return text == "!=" ? Infix{equality, Op::not_equal} : Infix{};
    default:
      break;
  }
  if (text == "<") return {order, Op::less};
  if (text == "<=") return {order, Op::less_equal};
  if (text == ">") return {order, Op::greater};
  if (text == ">=") return {order, Op::greater_equal};
  return text == "<=>" ? Infix{equivalence, Op::iff} : Infix{};
}

}  // namespace

NodeId ExpressionParser::expression() {
  const std::uint32_t offset = lexer_.offset();
  const NodeId head = binary(implication);
  if (!lexer_.peek().is("?")) return head;
  const Nesting nesting(depth_, syntax_.source, offset);
  const std::size_t first = pending_.size();
  pending_.push_back(head);
  while (lexer_.accept("?")) {
    const NodeId then = expression();
    pending_.push_back(then);
    lexer_.expect(":");
    const NodeId otherwise = binary(implication);
    pending_.push_back(otherwise);
  }
  return combine(Op::choice, offset, first);
}

NodeId ExpressionParser::binary(int weakest) {
  const Nesting nesting(depth_, syntax_.source, lexer_.offset());
  NodeId left = operand();
  for (Infix infix = infix_of(lexer_.peek()); infix.strength >= weakest;) {
    const Op op = infix.op;
    const bool chains = op == Op::all || op == Op::any || op == Op::sum || op == Op::product;
    const bool leans_right = op == Op::implies;
    const std::uint32_t offset = lexer_.offset();
    if (op == Op::modulo) {
      left = remainder(left);
      infix = infix_of(lexer_.peek());
      continue;
    }
    const std::size_t first = pending_.size();
    pending_.push_back(left);
    do {
      const std::uint32_t operator_offset = lexer_.offset();
      lexer_.take();
      const NodeId right =
          op == Op::power ? exponent() : binary(infix.strength + (leans_right ? 0 : 1));
      pending_.push_back(infix.wrapper ? wrap(*infix.wrapper, operator_offset, right) : right);
      infix = infix_of(lexer_.peek());
    } while (chains && infix.strength > 0 && infix.op == op);
    left = combine(op, offset, first);
  }
  return left;
}

NodeId ExpressionParser::remainder(NodeId dividend) {
  const std::uint32_t offset = lexer_.offset();
  const std::size_t first = pending_.size();
  lexer_.expect("%");
  syntax_.needs_storm_dialect = true;
  pending_.push_back(dividend);
  const NodeId divisor = binary(sign);
  pending_.push_back(divisor);
  if (lexer_.peek().is_one_of({"%", "^"})) fail_for_unclear_remainder();
  return combine(Op::modulo, offset, first);
}

NodeId ExpressionParser::exponent() {
  const Nesting nesting(depth_, syntax_.source, lexer_.offset());
  const NodeId base = binary(sign);
  const std::uint32_t offset = lexer_.offset();
  if (lexer_.peek().is("%")) fail_for_unclear_remainder();
  if (!lexer_.accept("^")) return base;
  const std::size_t first = pending_.size();
  pending_.push_back(base);
  const NodeId rest = exponent();
  pending_.push_back(rest);
  return combine(Op::power, offset, first);
}

void ExpressionParser::fail_for_unclear_remainder() const {
  syntax_.source.fail_at(lexer_.offset(), "'%' beside '^' or another '%' needs parentheses");
}

NodeId ExpressionParser::operand() {
  const std::uint32_t offset = lexer_.offset();
  if (lexer_.accept("!")) return wrap(Op::logical_not, offset, binary(equality));
  if (lexer_.accept("-")) return wrap(Op::negate, offset, binary(sign));
  return primary();
}

NodeId ExpressionParser::primary() {
  if (accept_query) {
    const std::uint32_t offset = lexer_.offset();
    if (accept_query()) return combine(Op::query, offset, pending_.size());
  }
  switch (lexer_.peek().kind) {
    case Token::Kind::integer:
      return leaf(Op::integer);
    case Token::Kind::decimal:
      return leaf(Op::decimal);
    case Token::Kind::string:
      return leaf(Op::label);
    case Token::Kind::name: {
      if (closes_block(lexer_.peek().text)) break;
      const bool may_be_call = !is_followed_by_condition ||
                               lexer_.peek().is_one_of({"min", "max", "floor", "ceil", "round",
                                                        "pow", "mod", "log", "func"});
      const NodeId name = leaf(Op::name);
      return may_be_call && lexer_.accept("(") ? call(name) : name;
    }
    default:
      break;
  }
  if (!lexer_.accept("(")) lexer_.fail_expecting("an expression");
  const NodeId inner = expression();
  lexer_.expect(")");
  return inner;
}

NodeId ExpressionParser::call(NodeId function) {
  const std::size_t first = pending_.size();
  if (find_named(counting_predicates, syntax_.text_of(syntax_.nodes[function])) != nullptr)
    syntax_.needs_storm_dialect = true;
  // In the old form func(min, a, b), the name is the first argument already.
  if (syntax_.text_of(syntax_.nodes[function]) != "func") {
    pending_.push_back(function);
  } else if (lexer_.peek().kind == Token::Kind::name) {
    pending_.push_back(leaf(Op::name));
    lexer_.expect(",");
  } else {
    lexer_.fail_expecting("a function's name");
  }
  do {
    const NodeId argument = expression();
    pending_.push_back(argument);
  } while (lexer_.accept(","));
  lexer_.expect(")");
  return combine(Op::call, syntax_.nodes[function].offset, first);
}

NodeId ExpressionParser::leaf(Op op) {
  const std::uint32_t offset = lexer_.offset();
  syntax_.nodes.push_back({op, offset, {offset, offset + size32(lexer_.take().text)}});
  return size32(syntax_.nodes) - 1;
}

NodeId ExpressionParser::combine(Op op, std::uint32_t offset, std::size_t first) {
  const std::uint32_t start = size32(syntax_.operands);
  for (std::size_t index = first; index < pending_.size(); ++index)
    syntax_.operands.push_back(pending_[index]);
  pending_.resize(first);
  syntax_.nodes.push_back({op, offset, {start, size32(syntax_.operands)}});
  return size32(syntax_.nodes) - 1;
}

NodeId ExpressionParser::wrap(Op op, std::uint32_t offset, NodeId inner) {
  pending_.push_back(inner);
  return combine(op, offset, pending_.size() - 1);
}

std::string_view ExpressionParser::declared_name(std::string_view meaning) {
  if (closes_block(lexer_.peek().text)) lexer_.fail_expecting(meaning);
  const std::string_view name = lexer_.expect(Token::Kind::name, meaning);
  if (is_prism_keyword(name)) syntax_.needs_storm_dialect = true;
  return name;
}

std::string_view ExpressionParser::label_name() {
  const bool is_quoted = lexer_.peek().kind == Token::Kind::string;
  const std::string_view name = is_quoted ? lexer_.take().text : declared_name("a name in quotes");
  if (!is_quoted || !is_name_in_prism(name)) syntax_.needs_storm_dialect = true;
  return name;
}

bool ExpressionParser::definition(Semicolon semicolon) {
  Definition definition{Definition::Kind::constant, {}, none};
  if (lexer_.accept("formula")) {
    definition.kind = Definition::Kind::formula;
  } else if (lexer_.accept("label")) {
    definition.kind = Definition::Kind::label;
  } else if (lexer_.accept("rate") || lexer_.accept("prob")) {
    definition.type = Type::real;
  } else if (lexer_.accept("const")) {
    definition.type = lexer_.accept("double") ? Type::real
                      : lexer_.accept("bool") ? Type::boolean
                                              : Type::integer;
    if (definition.type == Type::integer) lexer_.accept("int");
  } else {
    return false;
  }
  definition.name =
      definition.kind == Definition::Kind::label ? label_name() : declared_name("a name");
  const auto lacks_semicolon = [&] {
    return semicolon == Semicolon::optional && !lexer_.peek().is_one_of({";", "="}) &&
           (lexer_.starts_line() || lexer_.peek().kind == Token::Kind::end);
  };
  if (definition.kind != Definition::Kind::constant ||
      !(lexer_.peek().is(";") || lacks_semicolon())) {
    lexer_.expect("=");
    definition.body = expression();
  }
  if (lacks_semicolon()) {
    syntax_.needs_storm_dialect = true;
  } else {
    lexer_.expect(";");
  }
  syntax_.definitions.push_back(definition);
  return true;
}

}  // namespace ssggen::prism
