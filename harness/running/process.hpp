#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace ssggen {

struct Limits {
  double seconds = 60;
  /// Resident memory of all the command's processes, with a page that they share counted once.
  /// Address space would not do: a JVM reserves far more than it uses.
  std::uint64_t memory_bytes = 4'000'000'000;
  /// A command that prints more is stopped. Up to that, nothing is cut.
  std::uint64_t output_bytes = 256'000'000;
  /// Asked now and then, from any thread. A run that is cancelled has no verdict.
  std::function<bool()> is_cancelled = [] { return false; };
  /// It makes each start dearer.
  bool measures_peak = false;
};

struct ProcessResult {
  /// Only a solver in this process can end in an `exception`.
  enum class End {
    exited,
    signalled,
    exception,
    timeout,
    out_of_memory,
    too_many_processes,
    flood,
    cancelled
  };

  End end = End::exited;
  /// The exit status or the signal.
  int code = 0;
  std::string output;
  std::string errors;
  double seconds = 0;
  /// Of all its processes and threads.
  double cpu_seconds = 0;
  /// The most that its processes held at once. It is 0 unless it was asked for and can be told.
  std::uint64_t peak_bytes = 0;
  /// Its type and place.
  std::string exception;

  /// For a run that has been judged, and is kept.
  void keep_last_bytes(std::size_t count);
};

/// Runs a command without a shell, and leaves none of its processes behind. Throws UsageError if it
/// cannot be started.
ProcessResult run_process(const std::vector<std::string>& command, const Limits& limits);

/// The program that is running.
std::string own_program();

}  // namespace ssggen
