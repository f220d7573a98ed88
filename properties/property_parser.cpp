// Each property is first cut out by its brackets and line ends alone, so that one that we do not
// handle never hides the others.
#include "properties/property_parser.hpp"

#include <algorithm>

#include "formats/prism/syntax/expression_parser.hpp"
#include "properties/unsupported_kinds.hpp"

namespace ssggen::prism {
namespace {

using Tokens = std::vector<Token>;

int depth_change(const Token& token) {
  return token.is_one_of({"(", "[", "{", "<<"})   ? 1
         : token.is_one_of({")", "]", "}", ">>"}) ? -1
                                                  : 0;
}

/// Semicolons are optional: a new line starts a new property, unless an operator joins the two.
bool ends_between(const Token& last, const Lexer& lexer) {
  const Token& next = lexer.peek();
  if (last.kind == Token::Kind::symbol && !last.is_one_of({"]", ")", "}"})) return false;
  if (next.kind == Token::Kind::symbol && !next.is_one_of({"<<", "(", "!", "["})) return false;
  if (last.is("]") && next.is_one_of({"<<", "P", "Pmax", "Pmin", "Rmax", "Rmin"})) return true;
  return lexer.starts_line() && (!next.is("[") || last.is("]"));
}

/// A property that leaves a bracket open ends with its line.
Tokens take_property(Lexer& lexer) {
  Tokens tokens;
  std::optional<std::pair<std::size_t, Lexer>> second_line;
  int depth = 0;
  for (; lexer.peek().kind != Token::Kind::end && !lexer.peek().is(";");
       depth += depth_change(tokens.emplace_back(lexer.take()))) {
    if (tokens.empty()) continue;
    if (depth <= 0 && ends_between(tokens.back(), lexer)) break;
    if (!second_line && lexer.starts_line()) second_line.emplace(tokens.size(), lexer);
  }
  if (depth > 0 && second_line) {
    tokens.resize(second_line->first);
    lexer = second_line->second;
  }
  return tokens;
}

/// The tokens that start at one of these offsets, on one line.
std::string text_of_tokens(const Source& source, const Tokens& tokens,
                           IndexRange offsets = {0, none}) {
  std::string text;
  const char* previous_end = nullptr;
  for (const Token& token : tokens) {
    if (!offsets.contains(static_cast<std::uint32_t>(source.offset_of(token.text)))) continue;
    const std::size_t quotes = token.kind == Token::Kind::string ? 1 : 0;
    const std::string_view whole(token.text.data() - quotes, token.text.size() + 2 * quotes);
    if (!text.empty() && whole.data() != previous_end) text += ' ';
    text += whole;
    previous_end = whole.data() + whole.size();
  }
  return text;
}

ParsedProperty parse_property(Syntax& syntax, Lexer& lexer) {
  ParsedProperty property;
  if (Lexer ahead = lexer; ahead.take().kind == Token::Kind::string && ahead.accept(":")) {
    property.name = lexer.peek().text;
    lexer = ahead;
  }
  property.offset = lexer.offset();
  Lexer start = lexer;
  const Tokens tokens = take_property(lexer);
  property.text = text_of_tokens(syntax.source, tokens);
  const PropertyKind kind = kind_of_property(tokens);
  property.has_reward_operator = kind.has_reward_operator;
  // The syntax keeps the flag for its definitions, and each property has its own.
  const bool definitions_need_storm = std::exchange(syntax.needs_storm_dialect, false);
  try {
    if (!kind.unsupported.empty()) throw UnsupportedProperty{kind.unsupported};
    start.stop_at(lexer.offset());
    const Query query = parse_query(syntax, start);
    if (start.peek().kind != Token::Kind::end) start.fail_expecting("the end of the property");
    property.query = query;
    property.path_text = text_of_tokens(syntax.source, tokens, query.path_text);
    property.filter_text = text_of_tokens(syntax.source, tokens, query.filter_text);
  } catch (const UnsupportedProperty& unsupported) {
    property.refusal =
        fmt::format("{}: {} are not supported; ask for {}", syntax.source.place(property.offset),
                    unsupported.kind,
                    kind.has_reward_operator ? "Rmax=?, Rmin=? or a threshold, of F, Fc, C or I"
                                             : "Pmax=?, Pmin=? or a threshold, of F, G, U or X");
  } catch (const InputError& error) {
    property.refusal = error.what();
    property.is_malformed = true;
  }
  property.needs_storm_dialect = std::exchange(syntax.needs_storm_dialect, definitions_need_storm);
  return property;
}

}  // namespace

PropertyList parse_properties(Syntax& syntax) {
  Lexer lexer(syntax.source);
  PropertyList list;
  while (lexer.peek().kind != Token::Kind::end) {
    if (lexer.accept(";")) continue;
    Lexer start = lexer;
    if (!ExpressionParser(syntax, lexer).definition(ExpressionParser::Semicolon::optional)) {
      list.properties.push_back(parse_property(syntax, lexer));
      continue;
    }
    Tokens tokens;
    while (start.offset() < lexer.offset()) tokens.push_back(start.take());
    list.definitions_text +=
        text_of_tokens(syntax.source, tokens) + (tokens.back().is(";") ? "\n" : ";\n");
  }
  return list;
}

}  // namespace ssggen::prism
