// The last steps before a command runs, for the supervisor and the launcher alike. Neither may
// allocate, take a lock or use a library other than C's.
#pragma once

#include <fcntl.h>
#include <sys/resource.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <ctime>
#include <initializer_list>

#include "harness/running/supervisor.hpp"

namespace ssggen {

/// The descriptors that follow the three standard ones.
enum SupervisorDescriptor { leash_pipe = 3, report_pipe, launch_pipe, launcher_program };

/// What a launched process tells the supervisor before it becomes the command.
struct Launch {
  pid_t process = -1;
  double start_seconds = 0;
};

inline double monotonic_seconds() {
  timespec now{};
  clock_gettime(CLOCK_MONOTONIC, &now);
  return static_cast<double>(now.tv_sec) + static_cast<double>(now.tv_nsec) / 1e9;
}

[[noreturn]] inline void become_command(char* const* command) {
  setpgid(0, 0);
  for (const int own : {leash_pipe, report_pipe}) fcntl(own, F_SETFD, FD_CLOEXEC);
  for (int signal = 1; signal < NSIG; ++signal) std::signal(signal, SIG_DFL);
  sigset_t no_signals;
  sigemptyset(&no_signals);
  sigprocmask(SIG_SETMASK, &no_signals, nullptr);
  const rlimit no_core{0, 0};
  setrlimit(RLIMIT_CORE, &no_core);
  execvp(command[0], command);
  const SupervisorReport failure{errno};
  _exit(write(report_pipe, &failure, sizeof failure) < 0 ? 126 : 127);
}

}  // namespace ssggen
