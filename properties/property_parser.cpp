// Each property is first cut out by its brackets and line ends alone, so that one that we do not
// handle never hides the others.
#include "properties/property_parser.hpp"

#include <algorithm>

#include "formats/prism/syntax/expression_parser.hpp"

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

/// Puts a P in the place of each operator R or T. True if there is one.
bool mask_reward_operators(Lexer lexer, Tokens& tokens) {
  bool has_one = false;
  int open_paths = 0;
  for (Token& token : tokens) {
    if (starts_reward_operator(lexer, open_paths > 0)) {
      token.text = "P";
      has_one = true;
    }
    open_paths += token.is("[") ? 1 : token.is("]") ? -1 : 0;
    lexer.take();
  }
  return has_one;
}

/// What the words alone show that we do not handle; empty if nothing.
std::string_view unsupported_kind(const Tokens& tokens, bool is_about_rewards) {
  const auto count = [&](std::initializer_list<std::string_view> words) {
    return std::ranges::count_if(tokens,
                                 [&](const Token& token) { return token.is_one_of(words); });
  };
  const auto has = [&](std::initializer_list<std::string_view> words,
                       std::initializer_list<std::string_view> followers) {
    return std::ranges::adjacent_find(tokens, [&](const Token& token, const Token& next) {
             return token.is_one_of(words) && next.is_one_of(followers);
           }) != tokens.end();
  };
  const auto operators = count({"P", "Pmax", "Pmin"});
  if (count({"Rmaxmin", "Rminmax", "Rmaxmax", "Rminmin"}) > 0) return "rewards of interval models";
  if (is_about_rewards && has({"["}, {"S", "LRA"})) return "long-run averages (S)";
  if (count({"S"}) > 0) return "steady-state properties";
  if (operators > 1 || (operators == 1 && has({"multi"}, {"("})))
    return "multi-objective and nested properties";
  if (operators == 0)
    return "properties without a probability operator (P, Pmax or Pmin) or a reward operator";
  if (has({"["}, {"["})) return "dual coalitions ([[...]])";
  if (count({"X"}) > 0) return "next-step properties (X)";
  if (count({"F", "G", "U", "W", "R"}) > 1) return "nested temporal operators (LTL)";
  if (has({"F", "G", "U", "W", "R"}, {"<", "<=", ">", ">=", "[", "=", "^", "{"}))
    return is_about_rewards ? bounded_rewards : "step bounds and reward bounds";
  return count({"filter"}) > 1 || has({"E", "A"}, {"["}) ? "nested properties" : "";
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
  Tokens masked = tokens;
  property.is_about_rewards = mask_reward_operators(start, masked);
  try {
    if (const std::string_view kind = unsupported_kind(masked, property.is_about_rewards);
        !kind.empty())
      throw UnsupportedProperty{kind};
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
                    property.is_about_rewards ? "Rmax=?, Rmin=? or a threshold, of F, Fc or C"
                                              : "Pmax=?, Pmin=? or a threshold, of F, G or U");
  } catch (const InputError& error) {
    property.refusal = error.what();
    property.is_malformed = true;
  }
  return property;
}

}  // namespace

PropertyList parse_properties(Syntax& syntax) {
  Lexer lexer(syntax.source);
  PropertyList list;
  while (lexer.peek().kind != Token::Kind::end) {
    if (lexer.accept(";")) continue;
    Lexer start = lexer;
    if (!ExpressionParser(syntax, lexer).definition()) {
      list.properties.push_back(parse_property(syntax, lexer));
      continue;
    }
    Tokens tokens;
    while (start.offset() < lexer.offset()) tokens.push_back(start.take());
    list.definitions_text += text_of_tokens(syntax.source, tokens) + "\n";
  }
  return list;
}

}  // namespace ssggen::prism
