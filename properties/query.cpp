#include "properties/query.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "formats/prism/syntax/expression_parser.hpp"
#include "properties/unsupported_kinds.hpp"

namespace ssggen::prism {
namespace {

using Filter = Query::Filter;
using Path = Query::Path;
using Relation = Threshold::Relation;

const std::map<std::string_view, Filter> filters = {
    {"min", Filter::min},       {"max", Filter::max},     {"range", Filter::range},
    {"state", Filter::state},   {"first", Filter::first}, {"forall", Filter::forall},
    {"exists", Filter::exists}, {"&", Filter::forall},    {"|", Filter::exists}};
const std::map<std::string_view, Relation> relations = {{"<", Relation::less},
                                                        {"<=", Relation::at_most},
                                                        {">=", Relation::at_least},
                                                        {">", Relation::greater}};
const std::map<std::string_view, Path> unary_paths = {
    {"F", Path::eventually}, {"G", Path::globally}, {"X", Path::next}};
const std::map<std::string_view, Path> binary_paths = {
    {"U", Path::until}, {"W", Path::weak_until}, {"R", Path::release}};

/// True if an operator P, R or T starts here. A variable may be called T.
bool starts_operator(Lexer lexer) {
  if (lexer.peek().is_one_of({"P", "Pmax", "Pmin"})) return true;
  if (!lexer.peek().is_one_of({"R", "Rmin", "Rmax", "T", "Tmin", "Tmax"})) return false;
  const bool may_be_variable = lexer.take().text[0] == 'T';
  if (lexer.accept("=")) return lexer.peek().is("?");
  if (lexer.peek().is_one_of({"{", "min", "max"})) return true;
  if (!lexer.peek().is_one_of({"<", "<=", ">", ">="})) return false;
  while (lexer.peek().kind != Token::Kind::end &&
         !lexer.peek().is_one_of({"[", "&", "|", "=>", ","}))
    lexer.take();
  return !may_be_variable || lexer.peek().is("[");
}

class QueryParser {
 public:
  QueryParser(Syntax& syntax, Lexer& lexer)
      : syntax_(syntax), lexer_(lexer), parser_(syntax, lexer) {}

  Query parse() && {
    int parentheses = 0;
    Lexer ahead = lexer_;
    while (ahead.accept("(")) ++parentheses;
    if (!ahead.accept("filter") || !ahead.accept("(")) {
      formula();
      return std::move(query_);
    }
    lexer_ = ahead;
    filter();
    close(parentheses);
    return std::move(query_);
  }

 private:
  template <class Meaning>
  std::optional<Meaning> accept_one_of(const std::map<std::string_view, Meaning>& words) {
    const auto word = words.find(lexer_.peek().text);
    return word != words.end() && lexer_.accept(word->first) ? std::optional(word->second)
                                                             : std::nullopt;
  }

  /// Returns how many parentheses it has opened.
  int open_all() {
    int parentheses = 0;
    while (lexer_.accept("(")) ++parentheses;
    return parentheses;
  }

  void close(int parentheses) {
    for (; parentheses > 0; --parentheses) lexer_.expect(")");
  }

  void filter() {
    const std::uint32_t offset = lexer_.offset();
    const auto kind = accept_one_of(filters);
    if (!kind)
      throw UnsupportedProperty{
          "filters other than min, max, range, state, first, forall and exists"};
    query_.filter = *kind;
    lexer_.expect(",");
    formula();
    if (lexer_.accept(",")) filter_states();
    lexer_.expect(")");
    const bool needs_threshold = kind == Filter::forall || kind == Filter::exists;
    if (kind != Filter::state && kind != Filter::first &&
        needs_threshold != query_.relation.has_value()) {
      syntax_.source.fail_at(
          offset, "this filter takes {}",
          needs_threshold ? "a threshold, such as P>=1" : "a value, such as P=?");
    }
  }

  void filter_states() {
    query_.filter_text.first = lexer_.offset();
    query_.filter_states = parser_.expression();
    query_.filter_text.last = lexer_.offset();
  }

  void formula() {
    const bool was_filtered = query_.filter != Filter::absent;
    ExpressionParser outer(syntax_, lexer_);
    outer.accept_query = [this] { return accept_operator(); };
    query_.formula = outer.expression();
    if (!has_operator_) lexer_.fail_expecting("Pmax=? or Pmin=?");
    const Node& top = syntax_.nodes[query_.formula];
    if (top.op == Op::query) return;
    if (!was_filtered && query_.filter != Filter::absent)
      throw UnsupportedProperty{"filters inside a formula"};
    if (query_.relation || accept_comparison(top)) return;
    if (query_.letter != 'P') throw UnsupportedProperty{"calculations with a reward"};
    if (!is_one_minus_operator(top)) throw UnsupportedProperty{"calculations with a probability"};
    query_.is_subtracted = true;
    query_.is_negated = !query_.is_negated;
    if (query_.direction != Query::Direction::unstated)
      query_.direction = query_.direction == Query::Direction::maximum ? Query::Direction::minimum
                                                                       : Query::Direction::maximum;
  }

  /// `0.9 <= Rmin=? [ ... ]` is a threshold too.
  bool accept_comparison(const Node& node) {
    // Reversing either list gives each relation with its sides swapped.
    constexpr std::array orders = {Op::less, Op::less_equal, Op::greater_equal, Op::greater};
    constexpr std::array meanings = {Relation::less, Relation::at_most, Relation::at_least,
                                     Relation::greater};
    const auto place =
        static_cast<std::size_t>(std::ranges::find(orders, node.op) - orders.begin());
    for (std::size_t side = 0; side < 2 && place < orders.size(); ++side) {
      if (syntax_.nodes[syntax_.operands_of(node)[side]].op != Op::query) continue;
      query_.relation = meanings[side == 0 ? place : orders.size() - 1 - place];
      query_.formula = syntax_.operands_of(node)[side];
      query_.bound = syntax_.operands_of(node)[1 - side];
      query_.is_compared = true;
      return true;
    }
    return false;
  }

  bool is_one_minus_operator(const Node& node) const {
    if (node.op != Op::sum || node.parts.size() != 2) return false;
    const Node& left = syntax_.nodes[syntax_.operands_of(node)[0]];
    const Node& right = syntax_.nodes[syntax_.operands_of(node)[1]];
    return left.op == Op::integer && syntax_.text_of(left) == "1" && right.op == Op::subtrahend &&
           syntax_.nodes[syntax_.operands_of(right)[0]].op == Op::query;
  }

  bool accept_operator() {
    if (!lexer_.peek().is("<<") && !starts_operator(lexer_)) return false;
    has_operator_ = true;
    int parentheses = 0;
    if (lexer_.accept("<<")) {
      coalition();
      parentheses = open_all();
    }
    head();
    lexer_.expect("[");
    query_.letter == 'P' ? path() : reward_path();
    if (lexer_.accept("{")) filter_in_braces();
    lexer_.expect("]");
    close(parentheses);
    return true;
  }

  void coalition() {
    auto& players = query_.coalition.emplace();
    if (lexer_.accept(">>")) return;
    do {
      const Token::Kind kind = lexer_.peek().kind;
      if (kind != Token::Kind::name && kind != Token::Kind::integer && !lexer_.peek().is("*"))
        lexer_.fail_expecting("a player");
      players.push_back(lexer_.take().text);
    } while (lexer_.accept(","));
    lexer_.expect(">>");
  }

  void head() {
    if (!starts_operator(lexer_)) lexer_.fail_expecting("Pmax=? or Pmin=?");
    const std::string_view word = lexer_.take().text;
    query_.letter = word[0];
    if (query_.letter == 'R' && lexer_.accept("{")) reward_structure();
    const std::string_view direction = word.size() == 1 && lexer_.peek().is_one_of({"max", "min"})
                                           ? lexer_.take().text
                                           : word.substr(1);
    if (!direction.empty())
      query_.direction = direction == "max" ? Query::Direction::maximum : Query::Direction::minimum;
    query_.relation = accept_one_of(relations);
    if (query_.letter == 'T' || (query_.relation && !direction.empty()))
      syntax_.needs_storm_dialect = true;
    if (query_.relation) {
      query_.bound = parser_.expression();
    } else if (!lexer_.accept("=") || !lexer_.accept("?")) {
      lexer_.fail_expecting("'=?' or a threshold such as '>=0.5'");
    }
  }

  void reward_structure() {
    if (lexer_.peek().kind == Token::Kind::string) {
      query_.reward_name = lexer_.take().text;
    } else {
      query_.reward_number = parser_.expression();
    }
    lexer_.expect("}");
  }

  void end_path(int parentheses) {
    close(parentheses);
    if (lexer_.peek().is_one_of({"&", "|", "=>", "<=>"}))
      throw UnsupportedProperty{"paths inside a formula (LTL)"};
    query_.path_text.last = lexer_.offset();
  }

  /// `<=k`, `<k`, `=k` or `[j,k]`, if one starts here.
  void step_bound() {
    ExpressionParser steps(syntax_, lexer_);
    steps.is_followed_by_condition = true;
    if (lexer_.accept("[")) {
      query_.first_step = parser_.expression();
      lexer_.expect(",");
      query_.last_step = parser_.expression();
      lexer_.expect("]");
    } else if (lexer_.accept("=")) {
      query_.first_step = query_.last_step = steps.expression();
    } else if (lexer_.peek().is_one_of({"<", "<="})) {
      query_.is_last_step_excluded = lexer_.take().is("<");
      query_.last_step = steps.expression();
    }
  }

  void reward_path() {
    query_.path_text.first = lexer_.offset();
    const int parentheses = open_all();
    if (lexer_.accept("Cdiscount")) {
      lexer_.expect("=");
      query_.path = Path::discounted_reward;
      query_.discount = parser_.expression();
      return end_path(parentheses);
    }
    if (lexer_.accept("I")) {
      if (!lexer_.peek().is("=")) lexer_.fail_expecting("'=' and a step");
      query_.path = Path::instantaneous_reward;
      step_bound();
      return end_path(parentheses);
    }
    if (!lexer_.peek().is_one_of({"F", "Fc", "C"}))
      lexer_.fail_expecting("F, Fc, C, Cdiscount or I");
    const Token word = lexer_.take();
    query_.path = word.is("F")    ? Path::eventually
                  : word.is("Fc") ? Path::reward_before
                                  : Path::total_reward;
    if (query_.path != Path::total_reward) {
      query_.right = parser_.expression();
    } else if (lexer_.peek().is_one_of({"<", "<="})) {
      step_bound();
    }
    end_path(parentheses);
  }

  /// The parentheses that are open at the temporal operator, and so enclose the whole path.
  int enclosing_parentheses() const {
    int open = 0;
    Token previous;
    for (Lexer ahead = lexer_; ahead.peek().kind != Token::Kind::end &&
                               !ahead.peek().is_one_of({"F", "G", "X", "]"}) &&
                               !is_binary_temporal(previous, ahead.peek());) {
      previous = ahead.take();
      open += previous.is("(") ? 1 : previous.is(")") ? -1 : 0;
    }
    return open;
  }

  void path() {
    query_.path_text.first = lexer_.offset();
    const int parentheses = enclosing_parentheses();
    for (int open = 0; open < parentheses; ++open) {
      while (lexer_.accept("!")) query_.is_negated = !query_.is_negated;
      if (!lexer_.accept("(")) throw UnsupportedProperty{"paths inside a formula (LTL)"};
    }
    if (Lexer ahead = lexer_; ahead.accept("!") && ahead.peek().is_one_of({"F", "G", "X"})) {
      lexer_ = ahead;
      query_.is_negated = !query_.is_negated;
    }
    std::optional<Path> kind = accept_one_of(unary_paths);
    if (kind && kind != Path::next) step_bound();
    query_.right = parser_.expression();
    if (!kind && (kind = accept_one_of(binary_paths))) {
      step_bound();
      query_.left = std::exchange(query_.right, parser_.expression());
    }
    query_.path = kind.value_or(Path::now);
    end_path(parentheses);
  }

  /// The older form: `{states}`, perhaps with `{min}`, `{max}` or both.
  void filter_in_braces() {
    if (query_.filter != Filter::absent) throw UnsupportedProperty{"nested filters"};
    filter_states();
    lexer_.expect("}");
    query_.filter = Filter::state;
    while (lexer_.accept("{")) {
      if (!lexer_.peek().is_one_of({"min", "max"})) lexer_.fail_expecting("min or max");
      const Filter end = filters.at(lexer_.take().text);
      query_.filter = query_.filter == Filter::state || query_.filter == end ? end : Filter::range;
      lexer_.expect("}");
    }
    if (query_.relation) query_.filter = Filter::forall;
  }

  Syntax& syntax_;
  Lexer& lexer_;
  ExpressionParser parser_;
  Query query_;
  bool has_operator_ = false;
};

}  // namespace

Query parse_query(Syntax& syntax, Lexer& lexer) { return QueryParser(syntax, lexer).parse(); }

}  // namespace ssggen::prism
