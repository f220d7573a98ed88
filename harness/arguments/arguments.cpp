#include "harness/arguments/arguments.hpp"

#include "support/fail.hpp"
#include "support/flag_values.hpp"
#include "support/text.hpp"

namespace ssggen {

std::string Arguments::text(const std::string& name) const {
  return has(name) ? values.at(name).back() : "";
}

std::vector<std::string> Arguments::texts(const std::string& name) const {
  return has(name) ? values.at(name) : std::vector<std::string>();
}

std::vector<std::string> Arguments::items(const std::string& name) const {
  std::vector<std::string> words = split(join(texts(name), ","), ',');
  std::erase(words, "");
  return words;
}

const std::string& Arguments::required(const std::string& name) const {
  if (text(name).empty()) {
    fail<UsageError>("{} is missing; see --help", name == "output" ? "-o" : "--" + name);
  }
  return values.at(name).back();
}

std::optional<std::uint64_t> Arguments::count(const std::string& name, std::uint64_t least,
                                              std::uint64_t most) const {
  if (!has(name)) return std::nullopt;
  return count_value(name, text(name), least, most);
}

std::optional<double> Arguments::positive(const std::string& name) const {
  if (!has(name)) return std::nullopt;
  return positive_value(name, text(name));
}

void Arguments::forbid_together(const std::string& first, const std::string& second) const {
  if (has(first) && has(second)) {
    fail<UsageError>("--{} and --{} contradict each other; give one of them", first, second);
  }
}

}  // namespace ssggen
