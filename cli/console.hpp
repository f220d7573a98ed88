#pragma once

#include <mutex>
#include <optional>
#include <string_view>

#include "ssggen/monitor.hpp"
#include "support/stopwatch.hpp"

namespace ssggen::cli {

/// All that the program says: results on standard output, the rest on standard error. Any thread
/// may use it.
class Console {
 public:
  Console();
  Console(const Console&) = delete;
  Console& operator=(const Console&) = delete;
  ~Console();

  void set_quiet(bool quiet) { quiet_ = quiet; }
  bool is_quiet() const { return quiet_; }
  void set_timeout(std::optional<double> seconds) { timeout_ = seconds; }
  std::optional<double> timeout() const { return timeout_; }

  /// Writes results. Throws OutputError if they cannot be written.
  void print(std::string_view text);
  void note(std::string_view line);
  void warn(std::string_view line);
  /// Shown even with --quiet.
  void error(std::string_view line);

  /// Draws a bar on a terminal, once the program has run for a second.
  void progress(std::string_view stage, std::uint64_t done, std::uint64_t total);
  /// The same for work without an end: a text, and the time so far.
  void status(std::string_view text);

  /// For one game, starting now. Among several games, only their count is shown as progress.
  Monitor monitor(std::size_t games = 1);

 private:
  void say(std::string_view line);
  void erase_bar();

  std::mutex mutex_;
  Stopwatch age_;
  double next_draw_ = 1;
  bool is_terminal_;
  bool bar_is_shown_ = false;
  bool quiet_ = false;
  std::optional<double> timeout_;
};

}  // namespace ssggen::cli
