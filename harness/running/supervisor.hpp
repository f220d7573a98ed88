#pragma once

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

/// The whole life of a forked child: runs the command, ends every process that it has left, even
/// one that has changed its session, reports, and exits.
[[noreturn]] void supervise(char* const* command, SupervisorPipes pipes) noexcept;

}  // namespace ssggen
