#pragma once

#include <array>
#include <cstddef>
#include <numeric>

namespace ssggen {

/// Summed in lanes, which become vector instructions and yet fix the order of rounding.
inline double dot(const double* left, const double* right, std::size_t size) {
  std::array<double, 8> lanes{};
  std::size_t first = 0;
  for (; first + lanes.size() <= size; first += lanes.size()) {
    for (std::size_t lane = 0; lane < lanes.size(); ++lane)
      lanes[lane] += left[first + lane] * right[first + lane];
  }
  double sum = first == 0 ? 0 : std::accumulate(lanes.begin(), lanes.end(), 0.0);
  for (; first < size; ++first) sum += left[first] * right[first];
  return sum;
}

}  // namespace ssggen
