// PRISM and Storm share the formats, but each refuses or misreads some files of the other.
#pragma once

#include <cstdint>
#include <string_view>

#include "support/text.hpp"

namespace ssggen {

enum class Dialect : std::uint8_t { prism, storm };

/// An empty name is PRISM's. Throws UsageError for an unknown one.
inline Dialect dialect_named(std::string_view name) {
  if (name.empty() || name == "prism") return Dialect::prism;
  if (name != "storm") fail_unknown("dialect", name, {"prism", "storm"});
  return Dialect::storm;
}

}  // namespace ssggen
