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
  /// The launcher's program, or -1 to start the command directly.
  int launcher = -1;
};

struct SupervisorReport {
  /// The errno of a command that could not be started, else 0.
  int start_error = 0;
  /// As wait gives it.
  int status = 0;
  /// From the command's start to its end.
  double seconds = 0;
  /// Of all its processes together.
  double cpu_seconds = 0;
  /// Of its largest process. Without the launcher, it is at least our own.
  long peak_kilobytes = 0;
  bool was_launched = false;
};

/// Runs the command under a supervising process, which ends every process that the command has
/// left, even one that has changed its session, and reports. It needs a thread of its own, and
/// returns when the supervisor has gone. `supervisor` gets its id as soon as it has started.
void supervise(char* const* command, SupervisorPipes pipes,
               std::atomic<pid_t>& supervisor) noexcept;

}  // namespace ssggen
