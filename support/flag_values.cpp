#include "support/flag_values.hpp"

#include "support/fail.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen {

std::uint64_t count_value(std::string_view flag, std::string_view text, std::uint64_t least,
                          std::uint64_t most) {
  const auto number = parse_count(text);
  if (!number || *number < least || *number > most) {
    fail<UsageError>("--{} cannot be {}: give a whole number from {} to {}", flag, quote(text),
                     least, with_commas(most));
  }
  return *number;
}

double positive_value(std::string_view flag, std::string_view text) {
  const auto number = parse_rational(trim(text));
  if (!number || nearest_double(*number) <= 0 || *number > 1'000'000'000) {
    fail<UsageError>("--{} cannot be {}: give a number above 0, such as 0.5 or 1e-6", flag,
                     quote(text));
  }
  return nearest_double(*number);
}

}  // namespace ssggen
