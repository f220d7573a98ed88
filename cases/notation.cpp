#include "cases/notation.hpp"

#include <fmt/format.h>

#include "formats/prism/writing/spelling.hpp"
#include "support/numbers.hpp"

namespace ssggen::cases {
namespace {

/// `plain` is a decimal from 0 to 1.
std::string in_notation(std::string plain, Notation notation) {
  const std::size_t first_digit = plain.find_first_not_of("0.");
  if (notation == Notation::plain || first_digit == std::string::npos ||
      plain.find('e') != std::string::npos)
    return plain;
  if (notation == Notation::bare_point) return plain == "1" ? "1.0" : plain.substr(1);
  if (notation == Notation::padded) {
    if (plain == "1") plain += '.';
    plain.resize(std::max<std::size_t>(plain.size(), 8), '0');
    return plain;
  }
  const std::string digits = plain.substr(first_digit);
  const std::size_t power = first_digit == 0 ? 0 : first_digit - 1;
  if (notation == Notation::exponent)
    return fmt::format("{}{}{}e{}{}", digits[0], digits.size() > 1 ? "." : "", digits.substr(1),
                       power > 0 ? "-" : "", power);
  return fmt::format("{}.{:0<{}}E{}{:02}", digits[0], digits.substr(1),
                     notation == Notation::scientific ? 1 : 25, power > 0 ? "-" : "+", power);
}

}  // namespace

const std::string& ProbabilityTexts::operator()(const Rational& probability) {
  const ProbabilityId id = numbers_.intern(probability);
  texts_.resize(numbers_.size());
  if (texts_[id].empty()) texts_[id] = spell(probability);
  return texts_[id];
}

std::string ProbabilityTexts::spell(const Rational& probability) const {
  const auto decimal = finite_decimal(probability);
  if (!decimal)
    return allows_fractions_ ? prism::number_text(probability) : rounded_decimal(probability, 17);
  if (notation_ != Notation::fraction) return in_notation(*decimal, notation_);
  return allows_fractions_ && probability.get_den().fits_sint_p() ? probability.get_str()
                                                                  : *decimal;
}

}  // namespace ssggen::cases
