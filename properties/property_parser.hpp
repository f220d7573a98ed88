#pragma once

#include "properties/query.hpp"

namespace ssggen::prism {

struct ParsedProperty {
  std::string_view name;
  /// Without its name and comments, on one line.
  std::string text;
  std::uint32_t offset = 0;
  bool has_reward_operator = false;
  /// True if PRISM would refuse its text.
  bool needs_storm_dialect = false;
  std::optional<Query> query;
  /// Of the query, on one line each: its path without the brackets, and its filter's states.
  std::string path_text;
  std::string filter_text;
  /// Without a query: the message that says why.
  std::string refusal;
  /// True if the refusal is for a fault, not for a kind of property that we do not handle.
  bool is_malformed = false;
};

struct PropertyList {
  std::vector<ParsedProperty> properties;
  /// The file's constants, formulas and labels, a line each.
  std::string definitions_text;
};

/// Reads the definitions into `syntax`, and returns the properties in order. Only a fault in a
/// definition throws.
PropertyList parse_properties(Syntax& syntax);

}  // namespace ssggen::prism
