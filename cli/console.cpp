#include "cli/console.hpp"

#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <system_error>

#include "cli/signals.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen::cli {
namespace {

void write_error_stream(std::string_view text) { std::fwrite(text.data(), 1, text.size(), stderr); }

}  // namespace

Console::Console() : is_terminal_(isatty(STDERR_FILENO) == 1) {}

Console::~Console() { erase_bar(); }

void Console::print(std::string_view text) {
  const std::lock_guard lock(mutex_);
  erase_bar();
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
    fail<OutputError>("<stdout>: cannot write: {}", std::generic_category().message(errno));
  }
}

void Console::note(std::string_view line) {
  if (!quiet_) say(line);
}

void Console::warn(std::string_view line) { note(fmt::format("warning: {}", line)); }

void Console::error(std::string_view line) { say(line); }

void Console::say(std::string_view line) {
  const std::lock_guard lock(mutex_);
  erase_bar();
  write_error_stream(line);
  write_error_stream("\n");
}

void Console::progress(std::string_view stage, std::uint64_t done, std::uint64_t total) {
  constexpr std::size_t width = 30;
  if (quiet_ || !is_terminal_) return;
  std::string bar = with_commas(done);
  if (total > 0) {
    const std::size_t filled = std::min(done, total) * width / total;
    bar = fmt::format("[{:<{}}] {:3}%", std::string(filled, '#'), width,
                      std::min(done, total) * 100 / total);
  }
  status(fmt::format("{:<12} {}", stage, bar));
}

void Console::status(std::string_view text) {
  if (quiet_ || !is_terminal_) return;
  const std::lock_guard lock(mutex_);
  const double now = age_.seconds();
  if (now < next_draw_) return;
  next_draw_ = now + 0.1;
  write_error_stream(fmt::format("\r{}  {:.0f} s\x1b[K", text, now));
  bar_is_shown_ = true;
}

bool Console::is_cancelled() const { return GentleStop::is_asked(); }

void Console::erase_bar() {
  if (bar_is_shown_) write_error_stream("\r\x1b[K");
  bar_is_shown_ = false;
}

}  // namespace ssggen::cli
