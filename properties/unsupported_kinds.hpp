// Names the kinds of property that PRISM or Storm can answer, and ssggen cannot.
#pragma once

#include <span>

#include "formats/prism/syntax/lexer.hpp"

namespace ssggen::prism {

/// What a property's tokens show, before it is parsed.
struct PropertyKind {
  bool has_reward_operator = false;
  /// In the plural; empty if the tokens show nothing unsupported.
  std::string_view unsupported;
};

PropertyKind kind_of_property(std::span<const Token> tokens);

/// True for U, W or R behind an operand. Elsewhere W may be a variable, and R an operator.
bool is_binary_temporal(const Token& previous, const Token& token);

}  // namespace ssggen::prism
