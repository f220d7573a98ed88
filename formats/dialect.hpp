// PRISM and Storm share the formats, but each refuses or misreads some files of the other.
#pragma once

#include <fmt/core.h>

#include <cstdint>
#include <string>
#include <string_view>

#include "support/text.hpp"

namespace ssggen {

enum class Dialect : std::uint8_t { prism, storm };

inline std::string name_of(Dialect dialect) {
  return dialect == Dialect::storm ? "storm" : "prism";
}

/// An empty name is PRISM's. Throws UsageError for an unknown one.
inline Dialect dialect_named(std::string_view name) {
  if (name.empty() || name == "prism") return Dialect::prism;
  if (name != "storm") fail_unknown("dialect", name, {"prism", "storm"});
  return Dialect::storm;
}

/// For player 1 or 2 of a written game. Storm counts from 0, so it is given the player's name.
inline std::string coalition_text(std::uint32_t player, Dialect dialect) {
  return fmt::format("<<{}{}>> ", dialect == Dialect::storm ? "P" : "", player);
}

}  // namespace ssggen
