#include "ssggen/monitor.hpp"

#include <algorithm>

#include "ssggen/error.hpp"

namespace ssggen {

void Monitor::check() const {
  if (expired()) throw Timeout();
}

Monitor Monitor::limited_to(std::optional<double> seconds) const {
  if (!seconds) return *this;
  // The clock's range ends in 292 years.
  constexpr double most_seconds = 1e9;
  const auto end =
      Clock::now() + std::chrono::duration_cast<Clock::duration>(
                         std::chrono::duration<double>(std::min(*seconds, most_seconds)));
  return {on_progress, deadline && *deadline < end ? *deadline : end, is_cancelled};
}

void Monitor::report(std::string_view stage, std::uint64_t done, std::uint64_t total) const {
  if (on_progress) on_progress(stage, done, total);
  check();
}

}  // namespace ssggen
