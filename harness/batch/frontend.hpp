#pragma once

#include <optional>
#include <string_view>

#include "ssggen/monitor.hpp"

namespace ssggen {

/// Whoever has started a loop over a set: it gets the loop's messages, and sets the time limit.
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

  void set_timeout(std::optional<double> seconds) { timeout_ = seconds; }
  std::optional<double> timeout() const { return timeout_; }

  /// For one game, starting now. Among several games, only their count is shown as progress.
  Monitor monitor(std::size_t games = 1) {
    Monitor made;
    if (games == 1) made.on_progress = std::bind_front(&Frontend::progress, this);
    return made.limited_to(timeout_);
  }

 private:
  std::optional<double> timeout_;
};

}  // namespace ssggen
