#pragma once

#include <array>
#include <functional>

#include "formats/prism/syntax/lexer.hpp"
#include "formats/prism/syntax/syntax.hpp"

namespace ssggen::prism {

/// One of Storm's functions that compare the number of their true arguments with 1.
struct CountingPredicate {
  std::string_view name;
  Op comparison;
};

constexpr std::array<CountingPredicate, 3> counting_predicates = {
    {{"atLeastOneOf", Op::greater_equal},
     {"atMostOneOf", Op::less_equal},
     {"exactlyOneOf", Op::equal}}};

/// What models and property files share: expressions, constants, formulas and labels.
class ExpressionParser {
 public:
  ExpressionParser(Syntax& syntax, Lexer& lexer) : syntax_(syntax), lexer_(lexer) {}

  NodeId expression();
  /// In Storm's property files, a line's end does for a semicolon.
  enum class Semicolon : std::uint8_t { required, optional };
  /// Parses a constant, formula or label, if one starts here.
  bool definition(Semicolon semicolon = Semicolon::required);
  /// `meaning` says what is expected, for the error.
  std::string_view declared_name(std::string_view meaning);
  /// Storm allows it without quotes.
  std::string_view label_name();

  /// In a property: parses a probability operator, if one starts here.
  std::function<bool()> accept_query;
  /// For a step bound: in `F<=k (x=1)`, the name k starts no call.
  bool is_followed_by_condition = false;

 private:
  NodeId binary(int weakest);
  NodeId remainder(NodeId dividend);
  NodeId exponent();
  [[noreturn]] void fail_for_unclear_remainder() const;
  NodeId operand();
  NodeId primary();
  NodeId call(NodeId function);
  NodeId leaf(Op op);
  /// Makes a node of the pending operands from `first` on.
  NodeId combine(Op op, std::uint32_t offset, std::size_t first);
  NodeId wrap(Op op, std::uint32_t offset, NodeId inner);

  Syntax& syntax_;
  Lexer& lexer_;
  std::vector<NodeId> pending_;
  std::uint32_t depth_ = 0;
};

}  // namespace ssggen::prism
