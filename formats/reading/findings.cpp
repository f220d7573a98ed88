#include "formats/reading/findings.hpp"

#include "support/text.hpp"

namespace ssggen {

std::vector<std::string> Findings::lines(Kind kind) const {
  std::vector<std::string> result = messages_[kind];
  if (const std::uint64_t unlisted = counts_[kind] - result.size(); unlisted > 0)
    result.back() += " (and " + with_commas(unlisted) + " more like it)";
  return result;
}

std::vector<std::string> Findings::lines_before(Kind end) const {
  std::vector<std::string> result;
  for (int kind = 0; kind < end; ++kind) {
    for (std::string& line : lines(static_cast<Kind>(kind))) result.push_back(std::move(line));
  }
  return result;
}

std::vector<std::string> Findings::faults() const { return lines_before(rounded_probability); }

std::vector<std::string> Findings::warnings(bool with_slight_sums) const {
  // Slightly inexact sums are expected once probabilities are rounded, so they get no warning.
  return lines_before(with_slight_sums && !has(rounded_probability) ? kind_count
                                                                    : slightly_inexact_sum);
}

}  // namespace ssggen
