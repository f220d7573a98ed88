// PRISM and Storm share the formats, but each refuses or misreads some files of the other. The
// libraries that take arrays differ in their layout.
#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>

#include "support/text.hpp"

namespace ssggen {

/// The first is the default of every format, and for arrays pymdptoolbox's layout. The last two are
/// for arrays only.
enum class Dialect : std::uint8_t { prism, storm, quantecon, sparse };

inline const std::vector<std::string>& dialect_names() {
  static const std::vector<std::string> names = {"prism", "storm", "quantecon", "sparse"};
  return names;
}

inline std::string name_of(Dialect dialect) {
  return dialect_names()[static_cast<std::size_t>(dialect)];
}

inline bool is_layout_of_arrays(Dialect dialect) { return dialect >= Dialect::quantecon; }

/// An empty name is PRISM's. Throws UsageError for an unknown one.
inline Dialect dialect_named(std::string_view name) {
  const auto found = std::ranges::find(dialect_names(), name.empty() ? "prism" : name);
  if (found == dialect_names().end()) fail_unknown("dialect", name, dialect_names());
  return static_cast<Dialect>(found - dialect_names().begin());
}

/// For player 1 or 2 of a written game. Storm counts from 0, so it is given the player's name.
inline std::string coalition_text(std::uint32_t player, Dialect dialect) {
  return fmt::format("<<{}{}>> ", dialect == Dialect::storm ? "P" : "", player);
}

}  // namespace ssggen
