// This runs after a fork from threads, so it may not allocate or take a lock.
#include "harness/running/supervisor.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>

namespace ssggen {
namespace {

constexpr int leash = 3;
constexpr int report_pipe = 4;

/// Keeps only our own pipes: those of parallel runs must close when their owners close them.
void arrange_descriptors(SupervisorPipes pipes) {
  std::array<int, 5> wanted = {open("/dev/null", O_RDONLY), pipes.output, pipes.errors, pipes.leash,
                               pipes.report};
  for (int& descriptor : wanted) descriptor = fcntl(descriptor, F_DUPFD, 5);
  for (int place = 0; place < 5; ++place) dup2(wanted[place], place);
  closefrom(5);
}

[[noreturn]] void start(char* const* command) {
  setpgid(0, 0);
  for (const int own : {leash, report_pipe}) fcntl(own, F_SETFD, FD_CLOEXEC);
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

/// Leaves the command unreaped, so that its number still names its process group.
void wait_for_end_or_leash(pid_t command) {
  sigset_t children;
  sigemptyset(&children);
  sigaddset(&children, SIGCHLD);
  std::array<pollfd, 2> events = {
      {{leash, POLLIN, 0}, {signalfd(-1, &children, SFD_NONBLOCK), POLLIN, 0}}};
  while (events[0].revents == 0) {
    signalfd_siginfo seen{};
    while (read(events[1].fd, &seen, sizeof seen) > 0) continue;
    for (;;) {
      siginfo_t ended{};
      if (waitid(P_ALL, 0, &ended, WEXITED | WNOHANG | WNOWAIT) != 0 || ended.si_pid == command)
        return;
      if (ended.si_pid == 0) break;
      waitpid(ended.si_pid, nullptr, 0);
    }
    poll(events.data(), events.size(), 100);
  }
}

/// False if the kernel does not list them.
bool kill_own_children() {
  const int list = open("/proc/thread-self/children", O_RDONLY);
  if (list < 0) return false;
  pid_t child = 0;
  for (char letter = 0; read(list, &letter, 1) == 1;) {
    if (letter == ' ' && child > 0) kill(child, SIGKILL);
    child = letter == ' ' ? 0 : 10 * child + (letter - '0');
  }
  close(list);
  return true;
}

}  // namespace

void supervise(char* const* command, SupervisorPipes pipes) noexcept {
  sigset_t all;
  sigfillset(&all);
  sigprocmask(SIG_SETMASK, &all, nullptr);
  std::signal(SIGCHLD, SIG_DFL);
  setsid();
  // Orphans then come to us, not to init.
  prctl(PR_SET_CHILD_SUBREAPER, 1);
  arrange_descriptors(pipes);

  SupervisorReport report;
  const pid_t child = fork();
  if (child == 0) start(command);
  if (child < 0) {
    report.start_error = errno;
  } else {
    wait_for_end_or_leash(child);
    kill(-child, SIGKILL);
    kill(child, SIGKILL);
    rusage usage{};
    wait4(child, &report.status, 0, &usage);
    report.peak_kilobytes = usage.ru_maxrss;
    while (kill_own_children() && waitpid(-1, nullptr, 0) > 0) {
      while (waitpid(-1, nullptr, WNOHANG) > 0) continue;
    }
  }
  _exit(write(report_pipe, &report, sizeof report) < 0 ? 1 : 0);
}

}  // namespace ssggen
