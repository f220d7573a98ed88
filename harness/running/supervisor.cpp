// Copying our address space would cost more than a small solver's whole run, so both processes
// start with vfork. The supervisor lives on the stack of a thread that sleeps meanwhile, and shares
// our memory: it may not allocate, take a lock or handle a signal.
#include "harness/running/supervisor.hpp"

#include <dirent.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/signalfd.h>
#include <sys/syscall.h>
#include <sys/wait.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <string_view>

#include "harness/running/start.hpp"

namespace ssggen {
namespace {

// AddressSanitizer keeps one return address for vfork, which a second vfork would overwrite.
#ifdef SSGGEN_SANITIZED
constexpr bool may_nest_vfork = false;
#else
constexpr bool may_nest_vfork = true;
#endif

/// `fork` would run handlers that take locks, and `_Fork` needs glibc 2.34.
pid_t fork_without_handlers() {
  return static_cast<pid_t>(syscall(SYS_clone, SIGCHLD, nullptr, nullptr, nullptr, nullptr));
}

/// Does what `closefrom` does, which needs glibc 2.34.
void close_from(int first) {
  const int folder = open("/proc/self/fd", O_RDONLY | O_DIRECTORY);
  if (folder < 0) {
    for (long descriptor = sysconf(_SC_OPEN_MAX); descriptor-- > first;)
      close(static_cast<int>(descriptor));
    return;
  }
  alignas(dirent64) std::array<char, 2048> entries{};
  for (long size = 0;
       (size = syscall(SYS_getdents64, folder, entries.data(), entries.size())) > 0;) {
    for (long offset = 0; offset < size;) {
      const auto* entry = reinterpret_cast<const dirent64*>(entries.data() + offset);
      const std::string_view name = entry->d_name;
      int descriptor = -1;
      std::from_chars(name.data(), name.data() + name.size(), descriptor);
      if (descriptor >= first && descriptor != folder) close(descriptor);
      offset += entry->d_reclen;
    }
  }
  close(folder);
}

/// Keeps only our own descriptors: those of parallel runs must close when their owners close them.
void arrange_descriptors(SupervisorPipes pipes) {
  // The last two are for the launcher, and the command inherits neither. The report pipe holds the
  // place of the launch pipe, which is made later.
  std::array<int, 7> wanted = {open("/dev/null", O_RDONLY),
                               pipes.output,
                               pipes.errors,
                               pipes.leash,
                               pipes.report,
                               pipes.report,
                               pipes.launcher};
  const int count = pipes.launcher < 0 ? launch_pipe : launcher_program + 1;
  for (int place = 0; place < count; ++place) wanted[place] = fcntl(wanted[place], F_DUPFD, count);
  for (int place = 0; place < count; ++place)
    dup3(wanted[place], place, place >= launch_pipe ? O_CLOEXEC : 0);
  close_from(count);
}

/// Waits for a child, and adds what it and its own children have used. False if there is none.
bool reap(pid_t child, int options, SupervisorReport& report, int* status = nullptr) {
  rusage usage{};
  if (wait4(child, status, options, &usage) <= 0) return false;
  for (const timeval time : {usage.ru_utime, usage.ru_stime})
    report.cpu_seconds +=
        static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_usec) / 1e6;
  report.peak_kilobytes = std::max(report.peak_kilobytes, usage.ru_maxrss);
  return true;
}

/// Leaves the command unreaped, so that its number still names its process group.
void wait_for_end_or_leash(pid_t command, SupervisorReport& report) {
  sigset_t children;
  sigemptyset(&children);
  sigaddset(&children, SIGCHLD);
  std::array<pollfd, 2> events = {
      {{leash_pipe, POLLIN, 0}, {signalfd(-1, &children, SFD_NONBLOCK), POLLIN, 0}}};
  while (events[0].revents == 0) {
    signalfd_siginfo seen{};
    while (read(events[1].fd, &seen, sizeof seen) > 0) continue;
    for (;;) {
      siginfo_t ended{};
      if (waitid(P_ALL, 0, &ended, WEXITED | WNOHANG | WNOWAIT) != 0 || ended.si_pid == command)
        return;
      if (ended.si_pid == 0) break;
      reap(ended.si_pid, 0, report);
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

[[gnu::noinline]] Launch start_directly(char* const* command) {
  const double now = monotonic_seconds();
  const pid_t child = may_nest_vfork ? vfork() : fork_without_handlers();
  if (child == 0) become_command(command);
  return {child, now};
}

/// The launcher ends at once, which makes the command our child. There is no process if the system
/// does not let the launcher run.
[[gnu::noinline]] Launch start_by_launcher(char* const* command) {
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) return {};
  const pid_t child = may_nest_vfork ? vfork() : fork_without_handlers();
  if (child == 0) {
    dup2(ends[1], launch_pipe);
    fexecve(launcher_program, command, environ);
    _exit(1);
  }
  close(ends[1]);
  if (child > 0) waitpid(child, nullptr, 0);
  Launch launch;
  return read(ends[0], &launch, sizeof launch) == sizeof launch ? launch : Launch();
}

[[noreturn]] void run_supervisor(char* const* command, SupervisorPipes pipes,
                                 std::atomic<pid_t>& supervisor) {
  supervisor = getpid();
  std::signal(SIGCHLD, SIG_DFL);
  setsid();
  // Orphans then come to us, not to init.
  prctl(PR_SET_CHILD_SUBREAPER, 1);
  arrange_descriptors(pipes);

  SupervisorReport report;
  Launch launch = pipes.launcher < 0 ? Launch() : start_by_launcher(command);
  report.was_launched = launch.process > 0;
  if (!report.was_launched) launch = start_directly(command);
  if (const pid_t child = launch.process; child < 0) {
    report.start_error = errno;
  } else {
    wait_for_end_or_leash(child, report);
    report.seconds = monotonic_seconds() - launch.start_seconds;
    kill(-child, SIGKILL);
    kill(child, SIGKILL);
    reap(child, 0, report, &report.status);
    while (kill_own_children() && reap(-1, 0, report)) {
      while (reap(-1, WNOHANG, report)) continue;
    }
  }
  _exit(write(report_pipe, &report, sizeof report) < 0 ? 1 : 0);
}

}  // namespace

void supervise(char* const* command, SupervisorPipes pipes,
               std::atomic<pid_t>& supervisor) noexcept {
  sigset_t all;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, nullptr);
  const pid_t child = vfork();
  if (child == 0) run_supervisor(command, pipes, supervisor);
  if (child > 0) {
    waitpid(child, nullptr, 0);
    return;
  }
  const SupervisorReport failure{errno};
  [[maybe_unused]] const ssize_t written = write(pipes.report, &failure, sizeof failure);
}

}  // namespace ssggen
