#include "formats/reward_numbers.hpp"

#include "formats/simple_fractions.hpp"
#include "support/amount.hpp"
#include "support/text.hpp"

namespace ssggen {

std::optional<Rational> parse_reward(std::string_view text) {
  constexpr std::size_t fewest_digits = 15;
  constexpr std::size_t digits_of_a_double = 18;
  std::optional<Rational> number = parse_rational(text);
  if (number && *number < 0 && text.starts_with('-')) return -parse_reward(text.substr(1)).value();
  const std::string_view mantissa = text.substr(0, text.find_first_of("eE"));
  if (!number || *number <= 0 || mantissa.ends_with('0') ||
      text.find('/') != std::string_view::npos || mantissa.find('.') == std::string_view::npos)
    return number;
  const std::size_t digits =
      std::ranges::count_if(mantissa.substr(mantissa.find_first_of("123456789")), is_digit);
  if (digits < fewest_digits) return number;
  // The fraction must be so much shorter than the decimal that the match is no coincidence.
  const bool is_double = digits <= digits_of_a_double;
  const Rational share =
      is_double ? ratio(6, 10'000'000'000'000'000) : Rational(1, power_of_ten(digits - 1));
  return simple_fraction_near(*number, share, power_of_ten(is_double ? 8 : digits - 12));
}

std::string reward_decimal(const Rational& reward) {
  if (const auto decimal = finite_decimal(reward))
    return parse_reward(*decimal) == reward ? *decimal : *decimal + "0";
  const auto length = static_cast<int>(reward.get_str().size());
  for (int digits = length + 20;; ++digits) {
    if (std::string text = rounded_decimal(reward, digits); parse_reward(text) == reward)
      return text;
  }
}

Rational reward_of_double(double number) { return parse_reward(fmt::format("{}", number)).value(); }

ProbabilityId RewardParser::parse(std::string_view text, State state) {
  if (const auto known = known_.find(text); known != known_.end()) return known->second;
  const std::optional<Rational> number = parse_reward(text);
  const auto describe = [&] {
    return fmt::format("{}: in state {}, the reward {}", source_.place(source_.offset_of(text)),
                       state, quote(text));
  };
  if (number && *number < 0) builder_.note_negative(describe);
  if (number) return known_[text] = builder_.numbers().intern(*number);
  const bool is_infinite = parse_amount(text.substr(text.starts_with('-') ? 1 : 0)).has_value();
  throw InputError(describe() +
                   (is_infinite ? " is infinite" : " is no number such as 2.5 or 1/4"));
}

}  // namespace ssggen
