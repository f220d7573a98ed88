#pragma once

#include <fmt/format.h>

#include "ssggen/error.hpp"

namespace ssggen {

/// Throws `Kind` with a formatted message.
template <class Kind, class... Args>
[[noreturn]] void fail(fmt::format_string<Args...> format, Args&&... args) {
  throw Kind(fmt::format(format, std::forward<Args>(args)...));
}

}  // namespace ssggen
