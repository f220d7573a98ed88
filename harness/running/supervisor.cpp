// Copying our address space would cost more than a small solver's whole run, so both processes
// start with vfork. The supervisor lives on the stack of a thread that sleeps meanwhile, and shares
// our memory: it may not allocate, take a lock or handle a signal.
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

// AddressSanitizer keeps one return address for vfork, which a second vfork would overwrite.
#ifdef SSGGEN_SANITIZED
constexpr bool may_nest_vfork = false;
#else
constexpr bool may_nest_vfork = true;
#endif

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

/// The kernel counts the memory in which a process was started as part of its peak. A copy has what
/// we use now; our own has the most that we ever used.
[[gnu::noinline]] pid_t spawn(char* const* command, bool measures_peak) {
  const pid_t child = measures_peak || !may_nest_vfork ? _Fork() : vfork();
  if (child == 0) start(command);
  return child;
}

[[noreturn]] void run_supervisor(char* const* command, SupervisorPipes pipes, bool measures_peak,
                                 std::atomic<pid_t>& supervisor) {
  supervisor = getpid();
  std::signal(SIGCHLD, SIG_DFL);
  setsid();
  // Orphans then come to us, not to init.
  prctl(PR_SET_CHILD_SUBREAPER, 1);
  arrange_descriptors(pipes);

  SupervisorReport report;
  const pid_t child = spawn(command, measures_peak);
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

}  // namespace

void supervise(char* const* command, SupervisorPipes pipes, bool measures_peak,
               std::atomic<pid_t>& supervisor) noexcept {
  sigset_t all;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, nullptr);
  const pid_t child = vfork();
  if (child == 0) run_supervisor(command, pipes, measures_peak, supervisor);
  if (child > 0) {
    waitpid(child, nullptr, 0);
    return;
  }
  const SupervisorReport failure{errno};
  [[maybe_unused]] const ssize_t written = write(pipes.report, &failure, sizeof failure);
}

}  // namespace ssggen
