#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>

namespace ssggen::python {

/// Options by the name of their flag, with the text that a command line would have.
using Flags = std::map<std::string, std::string>;

std::optional<std::uint64_t> count_flag(const Flags& flags, const std::string& name,
                                        std::uint64_t least = 1,
                                        std::uint64_t most = ~std::uint64_t{0});
std::optional<double> positive_flag(const Flags& flags, const std::string& name);
/// Empty if it is absent.
std::string text_flag(const Flags& flags, const std::string& name);

}  // namespace ssggen::python
