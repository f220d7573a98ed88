#include "formats/reading/constants.hpp"

#include <algorithm>

#include "support/fail.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

constexpr std::size_t most_combinations = 100'000;

[[noreturn]] void fail_for_too_many() {
  fail<UsageError>("the ranges of --const make more than {} games", with_commas(most_combinations));
}

/// In fractions, so that 0:0.1:1 ends at 1.
std::vector<std::string> values_of(const ConstantSetting& setting) {
  if (!setting.is_range()) return {setting.value};
  const std::vector<std::string> parts = split(setting.value, ':');
  const auto first = parse_rational(parts.front());
  const auto last = parse_rational(parts.back());
  const auto step = parts.size() == 2 ? Rational(1) : parse_rational(parts[1]);
  if (parts.size() > 3 || !first || !last || !step || *step <= 0 || *first > *last) {
    fail<UsageError>(
        "--const cannot hold {}: a range is FIRST:LAST or FIRST:STEP:LAST, and counts upwards",
        quote(setting.name + "=" + setting.value));
  }
  if ((*last - *first) / *step >= most_combinations) fail_for_too_many();
  std::vector<std::string> values;
  for (Rational value = *first; value <= *last; value += *step)
    values.push_back((value < 0 ? "-" : "") + exact_text(abs(value)));
  return values;
}

}  // namespace

ConstantSettings parse_settings(std::string text) {
  ConstantSettings settings;
  std::replace(text.begin(), text.end(), ';', ',');
  for (const std::string& setting : split(text, ',')) {
    if (setting.empty()) continue;
    const auto sides = split(setting, '=');
    if (sides.size() != 2 || sides[0].empty()) {
      fail<UsageError>("--const cannot hold {}: write NAME=VALUE, as in N=10,p=0.5",
                       quote(setting));
    }
    if (find_named(settings, sides[0]) != nullptr)
      fail<UsageError>("--const sets {} twice", quote(sides[0]));
    settings.push_back({sides[0], sides[1]});
  }
  return settings;
}

std::string text_of(const ConstantSettings& settings) {
  std::string text;
  for (const auto& [name, value] : settings)
    text += fmt::format("{}{}={}", text.empty() ? "" : ",", name, value);
  return text;
}

std::vector<ConstantSettings> combinations_of(const ConstantSettings& settings) {
  std::vector<ConstantSettings> combinations(1);
  for (const ConstantSetting& setting : settings) {
    const std::vector<std::string> values = values_of(setting);
    if (combinations.size() * values.size() > most_combinations) fail_for_too_many();
    std::vector<ConstantSettings> longer;
    for (const ConstantSettings& start : combinations) {
      for (const std::string& value : values)
        longer.emplace_back(start).push_back({setting.name, value});
    }
    combinations = std::move(longer);
  }
  return combinations;
}

ConstantTexts parse_constants(const std::string& text) {
  const std::vector<ConstantSettings> combinations = combinations_of(parse_settings(text));
  if (combinations.size() > 1) {
    fail<UsageError>("the constants {} make {} games, and only one is taken here", quote(text),
                     with_commas(combinations.size()));
  }
  ConstantTexts constants;
  for (const auto& [name, value] : combinations[0]) constants.emplace(name, value);
  return constants;
}

}  // namespace ssggen
