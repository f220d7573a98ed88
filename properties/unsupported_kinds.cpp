#include "properties/unsupported_kinds.hpp"

#include <optional>
#include <vector>

namespace ssggen::prism {
namespace {

using WordList = std::initializer_list<std::string_view>;

/// A P, R, T, S or LRA with its brackets.
struct OperatorHead {
  std::string_view letters;
  /// Indices of its first token, and of the bracket that opens its path.
  std::size_t first;
  std::size_t bracket;
  bool is_nested;
  bool asks_for_value;
  /// True for `Pmaxmin` and the like.
  bool has_two_directions;
};

class Classifier {
 public:
  explicit Classifier(std::span<const Token> tokens) : tokens_(tokens) {
    int depth = 0;
    for (std::size_t index = 0; index < tokens.size(); ++index) {
      depth += at(index).is("[") ? 1 : at(index).is("]") ? -1 : 0;
      if (const auto head = operator_at(index, depth > 0)) {
        operators_.push_back(*head);
      } else if (depth > 0 && is_temporal(index)) {
        temporal_.push_back(index);
      }
    }
  }

  PropertyKind classify() const {
    PropertyKind kind{has_operator({"R", "T"}), of_whole_formula()};
    if (kind.unsupported.empty()) kind.unsupported = of_operator(operators_[0]);
    if (kind.unsupported.empty()) kind.unsupported = of_path(operators_[0]);
    return kind;
  }

 private:
  /// The end token for an index outside the property, also for one that has wrapped below 0.
  Token at(std::size_t index) const { return index < tokens_.size() ? tokens_[index] : Token(); }

  bool has_pair(WordList words, WordList followers) const {
    return std::ranges::adjacent_find(tokens_, [&](const Token& token, const Token& next) {
             return token.is_one_of(words) && next.is_one_of(followers);
           }) != tokens_.end();
  }

  bool has_operator(WordList letters) const {
    return std::ranges::any_of(operators_, [&](const OperatorHead& head) {
      return std::ranges::count(letters, head.letters) > 0;
    });
  }

  bool is_temporal(std::size_t index) const {
    return at(index).is_one_of({"F", "G", "X"}) || is_binary_temporal(at(index - 1), at(index));
  }

  static bool starts_bound(const Token& token) {
    return token.is_one_of({"<", "<=", ">", ">=", "[", "=", "^", "{"});
  }

  /// Counts the `min` and `max` that make up the word; nothing if it has anything else.
  static std::optional<int> directions_in(std::string_view word) {
    int count = 0;
    for (; word.starts_with("min") || word.starts_with("max"); word.remove_prefix(3)) ++count;
    return word.empty() ? std::optional(count) : std::nullopt;
  }

  /// Behind the groups in braces or parentheses that start here, and any `/` between them.
  std::size_t behind_groups(std::size_t index) const {
    for (int depth = 0; index < tokens_.size(); ++index) {
      if (depth == 0 && !at(index).is_one_of({"{", "("}) &&
          !(at(index).is("/") && at(index + 1).is("{")))
        break;
      depth += at(index).is_one_of({"{", "("}) ? 1 : at(index).is_one_of({"}", ")"}) ? -1 : 0;
    }
    return index;
  }

  std::optional<OperatorHead> operator_at(std::size_t first, bool is_nested) const {
    const Token token = at(first);
    if (token.kind != Token::Kind::name || (is_nested && is_temporal(first))) return std::nullopt;
    const std::string_view letters = token.text.substr(0, token.text.starts_with("LRA") ? 3 : 1);
    std::optional<int> directions = directions_in(token.text.substr(letters.size()));
    if (!directions || !Token{token.kind, letters}.is_one_of({"P", "R", "T", "S", "LRA"}))
      return std::nullopt;
    std::size_t index = behind_groups(first + 1);
    for (; at(index).kind == Token::Kind::name && directions_in(at(index).text); ++index)
      *directions += directions_in(at(index).text).value_or(0);
    const bool asks_for_value = at(index).is("=") && at(index + 1).is("?");
    // A threshold is a number, so anything else before the bracket shows a variable of this name.
    const bool has_relation = at(index).is_one_of({"<", "<=", ">", ">="});
    while (index < tokens_.size() && !at(index).is_one_of({"[", "]", "&", "|", "=>", "<<"}) &&
           !is_temporal(index))
      ++index;
    // Nothing else is called P, Pmax or Pmin, so the parser may say what such an operator lacks.
    const bool is_certain = asks_for_value || (letters == "P" && !is_nested);
    if (!is_certain && !(has_relation && at(index).is("["))) return std::nullopt;
    return OperatorHead{letters, first, index, is_nested, asks_for_value, *directions > 1};
  }

  /// True for `<<a>> (P>0.5 [ ... ] & P>0.5 [ ... ])`, where one strategy must meet all.
  bool has_shared_coalition() const {
    return has_pair({">>"}, {"("}) &&
           std::ranges::count_if(tokens_, [](const Token& token) { return token.is("<<"); }) == 1;
  }

  bool has_several_coalitions_in_one() const {
    bool is_inside = false;
    return std::ranges::any_of(tokens_, [&](const Token& token) {
      if (token.is_one_of({"<<", ">>"})) is_inside = token.is("<<");
      return is_inside && token.is(":");
    });
  }

  bool is_wrapped_in(WordList functions) const {
    for (std::size_t index = 0; !operators_.empty() && index < operators_[0].first; ++index) {
      if (at(index).is_one_of(functions) && at(index + 1).is("(")) return true;
    }
    return false;
  }

  std::string_view of_whole_formula() const {
    if (has_several_coalitions_in_one()) return "equilibria";
    if (is_wrapped_in({"quantile"})) return "quantiles";
    if (is_wrapped_in({"multi", "multilex"})) return "multi-objective properties";
    if (has_pair({"E", "A"}, {"["})) return "the path quantifiers A and E (CTL)";
    if (has_pair({"["}, {"["})) return "dual coalitions ([[...]])";
    if (has_pair({"R", "Rmin", "Rmax", "T", "Tmin", "Tmax"}, {"["}) &&
        has_pair({"exp", "var"}, {"]"}))
      return "operators with a measure, such as R[var],";
    if (operators_.empty())
      return "properties without a probability operator (P, Pmax or Pmin) or a reward operator";
    if (std::ranges::any_of(operators_, &OperatorHead::is_nested)) return "nested operators";
    if (operators_.size() > 1) {
      if (has_shared_coalition()) return "multi-objective properties";
      return std::ranges::any_of(operators_, &OperatorHead::asks_for_value)
                 ? "calculations and comparisons with several operators"
                 : "Boolean combinations of several thresholds";
    }
    const auto is_filter = [](const Token& token) { return token.is("filter"); };
    return std::ranges::count_if(tokens_, is_filter) > 1 ? "nested filters" : "";
  }

  /// Any but Storm's `Cdiscount=`: one in an R's braces, or behind a C or its step bound.
  bool has_other_discount(const OperatorHead& head) const {
    const bool is_total = at(head.bracket + 1).is("C");
    for (std::size_t index = head.first; index < (is_total ? tokens_.size() : head.bracket);
         ++index) {
      if (at(index).is_one_of({"disc", "discount"}) && at(index + 1).is("=")) return true;
    }
    return false;
  }

  std::string_view of_operator(const OperatorHead& head) const {
    if (head.letters == "S" || head.letters == "LRA") return "steady-state properties";
    if (head.has_two_directions) return "properties of interval models (minmax and the like)";
    if (head.letters == "R" && has_other_discount(head))
      return "discounted rewards in any form but [ Cdiscount=0.9 ]";
    if (has_pair({"/"}, {"{"})) return "ratios of rewards";
    if (at(head.first + 1).is("(")) return "operators with a modifier, such as R(path),";
    for (std::size_t index = head.bracket; index < tokens_.size(); ++index) {
      if (at(index).is("|") && at(index + 1).is("|"))
        return head.letters == "P" ? "conditional probabilities (||)" : "conditional rewards (||)";
    }
    return "";
  }

  /// What stands behind a temporal operator or a C, if it is a bound that the parser does not take.
  std::string_view bound_at(std::size_t index) const {
    const bool is_in_braces = at(index).is("^") || at(index).is("{");
    while (at(index).is_one_of({"^", "{"})) ++index;
    if (is_in_braces ? at(index).kind == Token::Kind::string || at(index).is("rew")
                     : at(index).is("rew") && at(index + 1).is("{"))
      return "reward bounds";
    constexpr std::string_view other_form = "step bounds in any form but <=k, <k, =k and [j,k]";
    if (is_in_braces) return other_form;
    if (at(index).is_one_of({">", ">="})) return "step bounds without an upper end";
    // `F steps<=3 x=1` has a bound, and `F steps<=3` a variable.
    const Token behind_number = at(index + 3);
    const bool has_condition = behind_number.kind == Token::Kind::string ||
                               behind_number.is_one_of({"(", "!"}) ||
                               (behind_number.kind == Token::Kind::name && !is_temporal(index + 3));
    return at(index).is_one_of({"steps", "time", "rew"}) && starts_bound(at(index + 1)) &&
                   at(index + 2).kind != Token::Kind::symbol && has_condition
               ? other_form
               : "";
  }

  std::string_view of_reward_path(std::size_t first) const {
    while (at(first).is("(")) ++first;
    const Token word = at(first);
    if (word.is_one_of({"S", "LRA", "MP"})) return "long-run averages";
    if (word.is("I")) return "";
    if (word.is("F0")) return "rewards that are 0 off the targets (F0)";
    if (!word.is_one_of({"F", "Fc", "C"}))
      return temporal_.empty() ? "" : "rewards over other paths than F, Fc, C and I (LTL)";
    // The braces of `C {x=1}` are a filter.
    const bool is_filter = at(first + 1).is("{") && !starts_bound(at(behind_groups(first + 1)));
    const std::string_view bound = word.is("C") && is_filter ? "" : bound_at(first + 1);
    if (bound == "reward bounds") return "rewards with reward bounds";
    const bool is_cumulative = word.is("C") && at(first + 1).is_one_of({"<", "<="});
    const bool has_bound = !bound.empty() || (starts_bound(at(first + 1)) && !is_filter);
    return has_bound && !is_cumulative ? "rewards with step bounds other than C<=k and I=k" : "";
  }

  std::string_view of_path(const OperatorHead& head) const {
    if (has_pair({"HOA"}, {":"})) return "paths given by an automaton (HOA)";
    if (has_pair({"multi"}, {"("})) return "several bounded paths at once (multi)";
    if (temporal_.size() > 1) return "several temporal operators in one path (LTL)";
    if (head.letters != "P") return of_reward_path(head.bracket + 1);
    if (temporal_.empty()) return "";
    if (!at(temporal_[0]).is("X")) return bound_at(temporal_[0] + 1);
    return at(temporal_[0] - 1).is_one_of({"[", "(", "!"}) ? "" : "paths inside a formula (LTL)";
  }

  std::span<const Token> tokens_;
  std::vector<OperatorHead> operators_;
  /// The indices of the temporal operators.
  std::vector<std::size_t> temporal_;
};

}  // namespace

bool is_binary_temporal(const Token& previous, const Token& token) {
  if (!token.is_one_of({"U", "W", "R"}) || previous.kind == Token::Kind::end) return false;
  return previous.kind == Token::Kind::symbol ? previous.is_one_of({")", "]"})
                                              : !previous.is_one_of({"F", "Fc", "G", "X", "U"});
}

PropertyKind kind_of_property(std::span<const Token> tokens) {
  return Classifier(tokens).classify();
}

}  // namespace ssggen::prism
