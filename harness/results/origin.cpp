#include "harness/results/origin.hpp"

#include <boost/regex.hpp>
#include <fmt/format.h>

#include <cmath>

#include "support/amount.hpp"
#include "support/shell_words.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

/// A setting that is no number makes another family.
void add_setting(GameOrigin& origin, const std::string& name, std::string_view value) {
  if (name.empty() || lower_case(name) == "seed") return;
  const auto amount = parse_amount(value.substr(0, value.size() - (value.ends_with('%') ? 1 : 0)));
  if (amount && std::isfinite(amount->nearest())) {
    origin.parameters.emplace_back(name, amount->nearest());
  } else {
    origin.family += fmt::format(" {}{}{}", name, value.empty() ? "" : "=", value);
  }
}

void add_settings(GameOrigin& origin, std::string_view settings) {
  for (const std::string& setting : split(settings, ',')) {
    const std::vector<std::string> sides = split(setting, '=');
    add_setting(origin, sides.front(), sides.size() > 1 ? sides.back() : "");
  }
}

/// Takes the words from the preset's name on.
GameOrigin origin_in_command(const std::vector<std::string>& words) {
  GameOrigin origin{words[0]};
  for (std::size_t index = 1; index < words.size(); ++index) {
    if (!words[index].starts_with("--")) continue;
    const std::string name = words[index].substr(2);
    const bool has_value = index + 1 < words.size() && !words[index + 1].starts_with("--");
    const std::string value = has_value ? words[++index] : "";
    name == "features" ? add_settings(origin, value) : add_setting(origin, name, value);
  }
  return origin;
}

}  // namespace

GameOrigin origin_of(const std::string& name, const std::string& constants,
                     std::string_view maker) {
  constexpr std::string_view generating = ": ssggen --preset ";
  if (const std::size_t start = maker.find(generating); start != std::string_view::npos) {
    const auto words = shell_words(maker.substr(start + generating.size()));
    if (words && !words->empty()) return origin_in_command(*words);
  }
  static const boost::regex place_in_corpus(R"(^\d{3,}-)");
  static const boost::regex numbers(R"([-_.]?(?:seed[-_]?)?\d+)");
  GameOrigin origin{boost::regex_replace(name, place_in_corpus, "")};
  if (constants.empty()) origin.family = boost::regex_replace(origin.family, numbers, "");
  if (origin.family.empty()) origin.family = "unnamed";
  add_settings(origin, constants);
  return origin;
}

}  // namespace ssggen
