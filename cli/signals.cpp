#include "cli/signals.hpp"

#include <gmp.h>

#include <atomic>
#include <chrono>
#include <csignal>
#include <cstdio>
#include <cstdlib>

#include "support/files/output_file.hpp"

namespace ssggen::cli {
namespace {

using Clock = std::chrono::steady_clock;

std::atomic<bool> stops_gently = false;
std::atomic<Clock::time_point> asked_to_stop_at{};

/// `timeout` sends its signal twice in a row, and that is one request.
bool is_first_request() {
  Clock::time_point first{};
  return asked_to_stop_at.compare_exchange_strong(first, Clock::now()) ||
         Clock::now() - first < std::chrono::seconds(1);
}

void clean_up_and_end(int signal) {
  if (stops_gently && (signal == SIGINT || signal == SIGTERM) && is_first_request()) return;
  abandon_output();
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

void* or_end(void* memory) {
  if (memory != nullptr) return memory;
  abandon_output();
  std::fputs("ssggen: out of memory\n", stderr);
  std::_Exit(2);
}

}  // namespace

GentleStop::GentleStop() { stops_gently = true; }
GentleStop::~GentleStop() { stops_gently = false; }
bool GentleStop::is_asked() { return asked_to_stop_at.load() != Clock::time_point(); }

void install_memory_handlers() {
  mp_set_memory_functions([](std::size_t size) { return or_end(std::malloc(size)); },
                          [](void* memory, std::size_t, std::size_t size) {
                            return or_end(std::realloc(memory, size));
                          },
                          nullptr);
}

void install_signal_handlers() {
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGPIPE}) {
    struct sigaction action {};
    sigaction(signal, nullptr, &action);
    // Under nohup, a hang-up must stay ignored.
    if (signal == SIGHUP && action.sa_handler == SIG_IGN) continue;
    action.sa_handler = clean_up_and_end;
    action.sa_flags = SA_RESTART;
    sigaction(signal, &action, nullptr);
  }
  std::signal(SIGXFSZ, SIG_IGN);
}

}  // namespace ssggen::cli
