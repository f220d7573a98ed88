#include "cli/signals.hpp"

#include <csignal>

#include "support/output_file.hpp"

namespace ssggen::cli {
namespace {

void clean_up_and_end(int signal) {
  abandon_output();
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

}  // namespace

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
