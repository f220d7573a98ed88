// Each property is first cut out by its brackets and line ends alone, so that one of a kind that we
// do not handle never hides the others.
#include "formats/prism/properties.hpp"

#include <algorithm>

#include "formats/prism/expression_parser.hpp"

namespace ssggen::prism {
namespace {

bool is_one_of(const Token& token, std::initializer_list<std::string_view> words) {
  return std::any_of(words.begin(), words.end(),
                     [&](std::string_view word) { return token.is(word); });
}

/// Semicolons are optional: a new line starts a new property, unless an operator joins the two.
std::vector<Token> take_property(Lexer& lexer) {
  std::vector<Token> tokens;
  for (int depth = 0; lexer.peek().kind != Token::Kind::end;) {
    if (depth <= 0 && !tokens.empty()) {
      const Token& next = lexer.peek();
      const bool may_end =
          tokens.back().kind != Token::Kind::symbol || is_one_of(tokens.back(), {"]", ")", "}"});
      const bool may_start =
          next.kind != Token::Kind::symbol || is_one_of(next, {"<<", "(", "!", "["});
      const bool is_break = lexer.starts_line() && !(next.is("[") && !tokens.back().is("]"));
      if (next.is(";") ||
          (may_end && may_start && (is_break || (tokens.back().is("]") && next.is("<<")))))
        break;
    }
    tokens.push_back(lexer.take());
    if (is_one_of(tokens.back(), {"(", "[", "{", "<<"})) ++depth;
    if (is_one_of(tokens.back(), {")", "]", "}", ">>"})) --depth;
  }
  return tokens;
}

std::string text_of(const std::vector<Token>& tokens) {
  std::string text;
  const char* previous_end = nullptr;
  for (const Token& token : tokens) {
    const std::size_t quotes = token.kind == Token::Kind::string ? 1 : 0;
    const std::string_view whole(token.text.data() - quotes, token.text.size() + 2 * quotes);
    if (!text.empty() && whole.data() != previous_end) text += ' ';
    text += whole;
    previous_end = whole.data() + whole.size();
  }
  return text;
}

/// What the property uses that we do not handle; empty if nothing.
std::string_view unsupported_feature(const std::vector<Token>& tokens) {
  const auto count = [&](std::initializer_list<std::string_view> words) {
    return std::count_if(tokens.begin(), tokens.end(),
                         [&](const Token& token) { return is_one_of(token, words); });
  };
  if (count({"R", "Rmax", "Rmin", "Rmaxmin", "Rminmax", "Rmaxmax", "Rminmin"}) > 0)
    return "reward properties";
  if (count({"filter"}) > 0) return "filters";
  if (count({"S"}) > 0) return "steady-state properties";
  if (count({"P", "Pmax", "Pmin"}) > 1 || count({"multi"}) > 0)
    return "multi-objective and nested properties";
  if (count({"P", "Pmax", "Pmin"}) == 0 && count({"?"}) == 0)
    return "properties without a query Pmax=? or Pmin=?";
  if (count({"X"}) > 0) return "next-step properties (X)";
  if (count({"W"}) > 0) return "weak untils (W)";
  if (count({"F", "G", "U"}) > 1) return "nested temporal operators (LTL)";
  for (std::size_t index = 0; index + 1 < tokens.size(); ++index) {
    const bool is_bounded = is_one_of(tokens[index + 1], {"<", "<=", ">", ">=", "["});
    if (is_one_of(tokens[index], {"F", "G", "U"}) && (is_bounded || tokens[index + 1].is("=")))
      return "step bounds";
    if (tokens[index].is("P") && is_bounded) return "probability thresholds";
    if (tokens[index].is("[") && tokens[index + 1].is("[")) return "dual coalitions ([[...]])";
  }
  return count({"{"}) > 0 ? "filters" : "";
}

std::vector<std::string_view> parse_coalition(Lexer& lexer) {
  std::vector<std::string_view> players;
  if (lexer.accept(">>")) return players;
  do {
    const Token::Kind kind = lexer.peek().kind;
    if (kind != Token::Kind::name && kind != Token::Kind::integer && !lexer.peek().is("*"))
      lexer.fail_expecting("a player");
    players.push_back(lexer.take().text);
  } while (lexer.accept(","));
  lexer.expect(">>");
  return players;
}

/// Takes the parentheses that enclose a whole path formula, and returns their number.
int take_enclosing_parentheses(Lexer& lexer) {
  int open = 0;
  for (Lexer ahead = lexer;
       ahead.peek().kind != Token::Kind::end && !is_one_of(ahead.peek(), {"F", "G", "U"});) {
    const Token token = ahead.take();
    open += token.is("(") ? 1 : token.is(")") ? -1 : 0;
  }
  int taken = 0;
  while (taken < open && lexer.accept("(")) ++taken;
  return taken;
}

Query parse_query(Syntax& syntax, Lexer& lexer) {
  Query query;
  if (lexer.accept("<<")) query.coalition = parse_coalition(lexer);
  const bool is_split = lexer.accept("P");
  if (lexer.accept(is_split ? "max" : "Pmax")) {
    query.aim = Query::Aim::maximum;
  } else if (lexer.accept(is_split ? "min" : "Pmin")) {
    query.aim = Query::Aim::minimum;
  } else if (!is_split) {
    lexer.fail_expecting("Pmax=? or Pmin=?");
  }
  for (const char* symbol : {"=", "?", "["}) lexer.expect(symbol);

  ExpressionParser parser(syntax, lexer);
  int parentheses = take_enclosing_parentheses(lexer);
  query.is_invariant = lexer.accept("G");
  if (!query.is_invariant && !lexer.accept("F")) {
    query.stay = parser.expression();
    if (!lexer.accept("U")) lexer.fail_expecting("a path formula: F goal, G safe, or safe U goal");
  }
  query.goal = parser.expression();
  for (; parentheses > 0; --parentheses) lexer.expect(")");
  lexer.expect("]");
  return query;
}

Property parse_property(Syntax& syntax, Lexer& lexer) {
  Property property;
  if (Lexer ahead = lexer; ahead.take().kind == Token::Kind::string && ahead.accept(":")) {
    property.name = lexer.peek().text;
    lexer = ahead;
  }
  property.offset = lexer.offset();
  Lexer start = lexer;
  const std::vector<Token> tokens = take_property(lexer);
  property.text = text_of(tokens);
  if (const std::string_view feature = unsupported_feature(tokens); !feature.empty()) {
    property.refusal =
        fmt::format("{}: {} are not supported; ask for Pmax=? or Pmin=? of F, G or U",
                    syntax.source.place(property.offset), feature);
    return property;
  }
  try {
    const Query query = parse_query(syntax, start);
    if (start.offset() != lexer.offset()) start.fail_expecting("the end of the property");
    property.query = query;
  } catch (const InputError& error) {
    property.refusal = error.what();
    property.is_malformed = true;
  }
  return property;
}

}  // namespace

std::vector<Property> parse_properties(Syntax& syntax) {
  Lexer lexer(syntax.source);
  std::vector<Property> properties;
  while (lexer.peek().kind != Token::Kind::end) {
    if (lexer.accept(";") || ExpressionParser(syntax, lexer).definition()) continue;
    properties.push_back(parse_property(syntax, lexer));
  }
  return properties;
}

}  // namespace ssggen::prism
