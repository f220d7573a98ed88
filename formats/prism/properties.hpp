#pragma once

#include <optional>

#include "formats/prism/syntax.hpp"

namespace ssggen::prism {

/// `<<coalition>> Pmax=? [ stay U goal ]` and its kin.
struct Query {
  enum class Aim : std::uint8_t { maximum, minimum, unstated };

  std::optional<std::vector<std::string_view>> coalition;
  Aim aim = Aim::unstated;
  /// For `G goal`.
  bool is_invariant = false;
  /// `none` unless it is an until.
  NodeId stay = none;
  NodeId goal = none;
};

struct Property {
  std::string_view name;
  /// Without its name and comments, on one line.
  std::string text;
  std::uint32_t offset = 0;
  std::optional<Query> query;
  /// Without a query: the message that says why.
  std::string refusal;
  /// True if the refusal is for a fault, not for a kind of property that we do not handle.
  bool is_malformed = false;
};

/// Reads the definitions into `syntax`, and returns the properties in order.
std::vector<Property> parse_properties(Syntax& syntax);

}  // namespace ssggen::prism
