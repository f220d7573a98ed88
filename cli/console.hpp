#pragma once

#include <mutex>
#include <string_view>

#include "harness/batch/frontend.hpp"
#include "support/stopwatch.hpp"

namespace ssggen::cli {

/// All that the program says: results on standard output, the rest on standard error. Any thread
/// may use it.
class Console : public Frontend {
 public:
  Console();
  Console(const Console&) = delete;
  Console& operator=(const Console&) = delete;
  ~Console() override;

  void set_quiet(bool quiet) { quiet_ = quiet; }
  bool is_quiet() const override { return quiet_; }

  /// Writes results. Throws OutputError if they cannot be written.
  void print(std::string_view text) override;
  void note(std::string_view line) override;
  void warn(std::string_view line) override;
  /// Shown even with --quiet.
  void error(std::string_view line) override;

  /// Draws a bar on a terminal, once the program has run for a second.
  void progress(std::string_view stage, std::uint64_t done, std::uint64_t total) override;
  /// The same for work without an end: a text, and the time so far.
  void status(std::string_view text) override;

  /// Only during a GentleStop; at other times a signal ends the program.
  bool is_cancelled() const override;

 private:
  void say(std::string_view line);
  void erase_bar();

  std::mutex mutex_;
  Stopwatch age_;
  double next_draw_ = 1;
  bool is_terminal_;
  bool bar_is_shown_ = false;
  bool quiet_ = false;
};

}  // namespace ssggen::cli
