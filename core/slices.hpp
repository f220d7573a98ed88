// Parallel loops over states. The slices never depend on the number of threads, so no result does.
#pragma once

#include <algorithm>

#include "core/graph.hpp"
#include "ssggen/monitor.hpp"
#include "support/parallel.hpp"

namespace ssggen {

/// Enough work to be worth a thread's while, and little enough for the first-level cache.
constexpr std::uint32_t slice_size = 4096;

inline std::uint32_t slice_count(std::uint32_t size) {
  return size / slice_size + (size % slice_size > 0 ? 1 : 0);
}

inline IndexRange slice_of(std::uint32_t size, std::size_t index) {
  const auto first = static_cast<std::uint32_t>(index * slice_size);
  return {first, first + std::min(slice_size, size - first)};
}

/// For a search that may pass over the same states again and again. Passes over less than a slice
/// add up to little, and asking would slow them.
inline void check_before_pass(std::size_t states, const Monitor& monitor) {
  if (states >= slice_size) monitor.check();
}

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
