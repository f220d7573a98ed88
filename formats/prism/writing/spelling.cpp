#include "formats/prism/writing/spelling.hpp"

#include <fmt/format.h>

#include "formats/writing/game_parts.hpp"
#include "support/numbers.hpp"

namespace ssggen::prism {
namespace {

/// Many runs become a search tree: a long disjunction is slow, and overflows PRISM's stack.
void add_membership(std::span<const IndexRange> runs, std::string_view variable,
                    std::string& text) {
  constexpr std::size_t longest_disjunction = 8;
  if (runs.empty()) text += "false";
  if (runs.size() > longest_disjunction) {
    const std::size_t half = runs.size() / 2;
    text += fmt::format("({}<{} ? ", variable, runs[half].first);
    add_membership(runs.first(half), variable, text);
    text += " :\n  ";
    add_membership(runs.subspan(half), variable, text);
    text += ")";
    return;
  }
  for (const IndexRange& run : runs) {
    if (&run != runs.data()) text += " | ";
    text += run.size() == 1
                ? fmt::format("{}={}", variable, run.first)
                : fmt::format("({0}>={1} & {0}<={2})", variable, run.first, run.last - 1);
  }
}

}  // namespace

std::string number_text(const Rational& number) {
  // PRISM's integers have 32 bits; beyond that, they are written as doubles.
  const bool fits = number.get_num().fits_sint_p() && number.get_den().fits_sint_p();
  if (auto decimal = finite_decimal(number))
    return fits || number.get_den() != 1 ? std::move(*decimal) : *decimal + ".0";
  // Both parts must be finite as doubles, so very long ones get a decimal point.
  if (const std::size_t digits = number.get_den().get_str().size();
      digits > std::numeric_limits<double>::max_exponent10) {
    const Rational scale = power_of_ten(digits - 1);
    return exact_text(number.get_num() / scale) + "/" + exact_text(number.get_den() / scale);
  }
  const char* const suffix = fits ? "" : ".0";
  return fmt::format("{}{}/{}{}", number.get_num().get_str(), suffix, number.get_den().get_str(),
                     suffix);
}

std::string condition_text(std::span<const IndexRange> runs, std::string_view variable) {
  std::string text;
  add_membership(runs, variable, text);
  return text;
}

std::string condition_text(const StateSet& states, std::string_view variable) {
  std::vector<IndexRange> runs;
  for (const State state : IndexRange{0, size32(states)}) {
    if (states[state]) add_to_runs(state, runs);
  }
  return condition_text(runs, variable);
}

}  // namespace ssggen::prism
