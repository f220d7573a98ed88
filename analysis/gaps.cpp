#include "analysis/gaps.hpp"

#include <algorithm>

namespace ssggen {

std::vector<Gap> gaps_in(const Feature& feature, const GameSet& set) {
  std::vector<double> sorted = set.values_of(feature.name);
  if (!feature.is_plotted() || sorted.empty()) return {};
  std::ranges::sort(sorted);
  const auto is_wide = [&](double low, double high) {
    return feature.is_percentage() ? high - low >= 25 : high >= 10 * (low == 0 ? 1 : low);
  };

  std::vector<Gap> gaps;
  if (feature.is_probability() || is_wide(0, sorted.front())) gaps.push_back({{}, sorted.front()});
  for (std::size_t index = 1; index < sorted.size(); ++index) {
    if (is_wide(sorted[index - 1], sorted[index]))
      gaps.push_back({sorted[index - 1], sorted[index]});
  }
  if (const auto ceiling = feature.ceiling(); !ceiling || is_wide(sorted.back(), *ceiling))
    gaps.push_back({sorted.back(), {}});
  return gaps;
}

}  // namespace ssggen
