#pragma once

#include <fmt/format.h>

#include <set>

#include "support/text.hpp"

namespace ssggen {

/// The words of a user's text, joined by dashes. It is short, not empty, and passes for no option.
inline std::string name_for_a_file(const std::string& text) {
  constexpr std::size_t longest = 40;
  std::vector<std::string> words = split(fit_for_a_file(text), '-');
  std::erase(words, "");
  return words.empty() ? "unnamed" : join(words, "-").substr(0, longest);
}

/// Names of files that differ, also where the file system ignores case.
class UniqueNames {
 public:
  /// The name itself, or with a number if it is taken.
  std::string claim(const std::string& wanted) {
    std::string name = wanted;
    for (int number = 2; !taken_.insert(lower_case(name)).second; ++number)
      name = fmt::format("{}-{}", wanted, number);
    return name;
  }

 private:
  std::set<std::string> taken_;
};

}  // namespace ssggen
