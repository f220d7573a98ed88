#include "cli/signals.hpp"

#include <gmp.h>

#include <csignal>
#include <cstdio>
#include <cstdlib>

#include "support/output_file.hpp"

namespace ssggen::cli {
namespace {

void clean_up_and_end(int signal) {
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
    sigaction(signal, &action, nullptr);
  }
  std::signal(SIGXFSZ, SIG_IGN);
}

}  // namespace ssggen::cli
