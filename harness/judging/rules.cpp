#include "harness/judging/rules.hpp"

#include <cfloat>
#include <cmath>

#include "support/fail.hpp"
#include "support/flag_values.hpp"
#include "support/numbers.hpp"

namespace ssggen {

std::optional<double> Rules::excess(Answer got, Answer answer) const {
  if (got.upper >= answer.lower && got.lower <= answer.upper) return std::nullopt;
  const double error =
      got.upper < answer.lower ? answer.lower - got.upper : got.lower - answer.upper;
  return std::isinf(error) || error > tolerance * scale_of(answer) ? std::optional(error)
                                                                   : std::nullopt;
}

double Rules::scale_of(Answer answer) const {
  return std::max({answer.upper, -answer.lower, is_relative ? 0.0 : 1.0});
}

double Rules::share_of(double error, Answer answer) const {
  return std::isinf(error) ? error : error / std::max(scale_of(answer), DBL_MIN);
}

bool Rules::is_tight(Answer answer) const {
  // Doubles cannot show closer bounds than these, nor any beyond their range.
  constexpr double least_share = 1e-14;
  if (answer.lower >= DBL_MAX || std::max(answer.upper, -answer.lower) <= 4 * DBL_TRUE_MIN)
    return true;
  return std::isfinite(answer.upper) && std::isfinite(answer.lower) &&
         answer.upper - answer.lower <=
             std::max(tolerance / 10, least_share) * scale_of(answer) + 4 * DBL_TRUE_MIN;
}

Monitor Rules::reference_monitor() const {
  return Monitor{.is_cancelled = limits.is_cancelled}.limited_to(reference_seconds);
}

double tolerance_from(std::string_view text) {
  return parse_rational(text) == 0 ? 0 : positive_value("tolerance", text);
}

Depth depth_named(std::string_view name) {
  const std::vector<std::string> names = {"result", "values", "strategy"};
  const auto found = std::ranges::find(names, name);
  if (found == names.end()) fail_unknown("part of an answer", name, names);
  return static_cast<Depth>(found - names.begin());
}

}  // namespace ssggen
