#pragma once

#include <optional>
#include <string_view>

#include "ssggen/error.hpp"
#include "ssggen/monitor.hpp"

namespace ssggen {

/// Whoever has started a command: it gets the messages, sets the time limit, and may cancel.
/// This base drops all messages. Any thread may use it.
class Frontend {
 public:
  virtual ~Frontend() = default;

  /// Takes results.
  virtual void print(std::string_view) {}
  virtual void note(std::string_view) {}
  virtual void warn(std::string_view) {}
  virtual void error(std::string_view) {}
  virtual void progress(std::string_view /*stage*/, std::uint64_t /*done*/,
                        std::uint64_t /*total*/) {}
  /// The progress of work that has no end.
  virtual void status(std::string_view) {}
  /// True if notes and warnings are dropped, so that work for them can be saved.
  virtual bool is_quiet() const { return false; }
  /// How long one of several games may take before a note names it.
  virtual double seconds_before_note() const { return 10; }

  virtual bool is_cancelled() const { return false; }
  std::function<bool()> cancellation() const {
    return [this] { return is_cancelled(); };
  }
  /// Call it before an output is written, which would be incomplete. Throws Timeout.
  void stop_if_cancelled() const {
    if (is_cancelled()) throw Timeout();
  }

  void set_timeout(std::optional<double> seconds) { timeout_ = seconds; }
  std::optional<double> timeout() const { return timeout_; }

  /// For one game, starting now. Among several games, only their count is shown as progress.
  Monitor monitor(std::size_t games = 1) {
    Monitor made{.is_cancelled = cancellation()};
    if (games == 1) made.on_progress = std::bind_front(&Frontend::progress, this);
    return made.limited_to(timeout_);
  }

 private:
  std::optional<double> timeout_;
};

}  // namespace ssggen
