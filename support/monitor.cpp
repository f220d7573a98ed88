#include "ssggen/monitor.hpp"

#include "ssggen/error.hpp"

namespace ssggen {

void Monitor::check() const {
  if (expired()) throw Timeout();
}

Monitor Monitor::limited_to(std::optional<double> seconds) const {
  if (!seconds) return *this;
  const auto end = Clock::now() + std::chrono::duration_cast<Clock::duration>(
                                      std::chrono::duration<double>(*seconds));
  return {on_progress, deadline && *deadline < end ? *deadline : end};
}

void Monitor::report(std::string_view stage, std::uint64_t done, std::uint64_t total) const {
  if (on_progress) on_progress(stage, done, total);
  check();
}

}  // namespace ssggen
