#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>

namespace ssggen {

/// How long work reports its progress, and when it must stop. The default does neither.
struct Monitor {
  using Clock = std::chrono::steady_clock;

  /// May be called often, and from any thread. `total` is 0 where it is unknown.
  std::function<void(std::string_view stage, std::uint64_t done, std::uint64_t total)> on_progress;
  std::optional<Clock::time_point> deadline;

  /// Once it says true, the deadline counts as passed. Asked often, and from any thread.
  std::function<bool()> is_cancelled = nullptr;

  bool expired() const {
    return (deadline && Clock::now() >= *deadline) || (is_cancelled && is_cancelled());
  }

  /// Throws Timeout past the deadline.
  void check() const;

  /// Reports progress, then checks the deadline.
  void report(std::string_view stage, std::uint64_t done, std::uint64_t total) const;

  /// Like report, but only now and then, for loops that count `done` up by one.
  void tick(std::string_view stage, std::uint64_t done, std::uint64_t total) const {
    if (done % 4096 == 4095) report(stage, done, total);
  }

  /// This monitor, with a deadline at most `seconds` from now.
  Monitor limited_to(std::optional<double> seconds) const;

  /// The same deadline without the callback, for the parts of a job that reports as a whole.
  Monitor silent() const { return {nullptr, deadline, is_cancelled}; }
};

}  // namespace ssggen
