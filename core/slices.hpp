// Parallel loops over states. The slices never depend on the number of threads, so no result does.
#pragma once

#include <algorithm>

#include "core/graph.hpp"
#include "ssggen/monitor.hpp"
#include "support/parallel.hpp"

namespace ssggen {

/// Enough work to pay for waking a thread, and little enough for the first-level cache.
constexpr std::uint32_t slice_size = 4096;

inline std::uint32_t slice_count(std::uint32_t size) {
  return size / slice_size + (size % slice_size > 0 ? 1 : 0);
}

inline IndexRange slice_of(std::uint32_t size, std::size_t index) {
  const auto first = static_cast<std::uint32_t>(index * slice_size);
  return {first, first + std::min(slice_size, size - first)};
}

/// Asks a monitor once in so many steps of a search, since reading the clock costs more than a
/// step. So a small search always ends, even past the deadline. For one thread only.
class WorkMeter {
 public:
  explicit WorkMeter(const Monitor& monitor) : monitor_(monitor) {}

  /// Counts states, actions or transitions. Throws Timeout past the deadline.
  void add(std::size_t steps) {
    steps_ += steps;
    if (steps_ < steps_between_checks) return;
    steps_ = 0;
    monitor_.check();
  }

 private:
  static constexpr std::size_t steps_between_checks = 16'384;

  const Monitor& monitor_;
  std::size_t steps_ = 0;
};

/// Calls `body` with each slice of the numbers below `size`.
template <class Body>
void for_slices(std::uint32_t size, Body body) {
  parallel_for(slice_count(size), [&](std::size_t index) { body(slice_of(size, index)); });
}

/// The same, and gives the results in order.
template <class Body>
auto map_slices(std::uint32_t size, Body body) {
  using Result = decltype(body(IndexRange()));
  static_assert(!std::is_same_v<Result, bool>, "threads cannot share a vector of bits");
  std::vector<Result> results(slice_count(size));
  for_slices(size, [&](IndexRange slice) { results[slice.first / slice_size] = body(slice); });
  return results;
}

/// True if `test` holds for every slice. It sees them all.
template <class Test>
bool all_slices(std::uint32_t size, Test test) {
  if (size <= slice_size) return test(IndexRange{0, size});
  return std::ranges::count(map_slices(size, [&](IndexRange slice) { return test(slice) ? 1 : 0; }),
                            0) == 0;
}

}  // namespace ssggen
