#pragma once

#include <array>
#include <string_view>

namespace ssggen {

/// From the easiest to the hardest.
constexpr std::array<std::string_view, 5> hardness_classes = {"trivial", "easy", "medium", "hard",
                                                              "extreme"};

}  // namespace ssggen
