#pragma once

#include <sys/types.h>

#include <atomic>

namespace ssggen {

struct SupervisorPipes {
  int output;
  int errors;
  /// When its other end closes, the run is to stop. So it also does if we die.
  int leash;
  int report;
};

struct SupervisorReport {
  /// The errno of a command that could not be started, else 0.
  int start_error = 0;
  /// As wait gives it.
  int status = 0;
  long peak_kilobytes = 0;
};

/// Runs the command under a supervising process, which ends every process that the command has
/// left, even one that has changed its session, and reports. It needs a thread of its own, and
/// returns when the supervisor has gone. `supervisor` gets its id as soon as it has started.
void supervise(char* const* command, SupervisorPipes pipes, bool measures_peak,
               std::atomic<pid_t>& supervisor) noexcept;

}  // namespace ssggen
