#include "python/native/flags.hpp"

#include "support/flag_values.hpp"

namespace ssggen::python {

std::optional<std::uint64_t> count_flag(const Flags& flags, const std::string& name,
                                        std::uint64_t least, std::uint64_t most) {
  if (!flags.contains(name)) return std::nullopt;
  return count_value(name, flags.at(name), least, most);
}

std::optional<double> positive_flag(const Flags& flags, const std::string& name) {
  if (!flags.contains(name)) return std::nullopt;
  return positive_value(name, flags.at(name));
}

std::string text_flag(const Flags& flags, const std::string& name) {
  return flags.contains(name) ? flags.at(name) : "";
}

}  // namespace ssggen::python
