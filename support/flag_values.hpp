// The values of flags as users type them. Each throws UsageError, naming `--flag`.
#pragma once

#include <cstdint>
#include <string_view>

namespace ssggen {

std::uint64_t count_value(std::string_view flag, std::string_view text, std::uint64_t least = 1,
                          std::uint64_t most = ~std::uint64_t{0});
double positive_value(std::string_view flag, std::string_view text);

}  // namespace ssggen
