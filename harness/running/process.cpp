#include "harness/running/process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <filesystem>
#include <optional>
#include <thread>

#include "harness/running/descendants.hpp"
#include "harness/running/supervisor.hpp"
#include "support/fail.hpp"
#include "support/stopwatch.hpp"
#include "support/text.hpp"

namespace ssggen {

/// The program of launcher/main.cpp.
std::string_view launcher_bytes();

namespace {

namespace fs = std::filesystem;
using End = ProcessResult::End;

constexpr double seconds_between_looks = 0.02;

class Pipe {
 public:
  enum Side { reading, writing };

  Pipe() {
    if (pipe2(ends_.data(), O_CLOEXEC) != 0)
      fail<Error>("cannot make a pipe: {}", std::generic_category().message(errno));
  }
  Pipe(const Pipe&) = delete;
  Pipe& operator=(const Pipe&) = delete;
  ~Pipe() {
    close(reading);
    close(writing);
  }

  int operator[](Side side) const { return ends_[side]; }
  void close(Side side) {
    if (ends_[side] >= 0) ::close(ends_[side]);
    ends_[side] = -1;
  }

  /// Reads what is there, and closes the pipe at its end.
  std::size_t read_into(std::string& text) {
    std::array<char, 1 << 16> chunk;
    const ssize_t size = read(ends_[reading], chunk.data(), chunk.size());
    if (size == 0 || (size < 0 && errno != EINTR)) close(reading);
    if (size <= 0) return 0;
    text.append(chunk.data(), size);
    return size;
  }

 private:
  std::array<int, 2> ends_{-1, -1};
};

/// A descriptor of the launcher's program, in memory; -1 if the system gives none.
int launcher_file() {
  static const int file = [] {
    const std::string_view bytes = launcher_bytes();
    const int made = memfd_create("ssggen-launcher", MFD_CLOEXEC);
    return write(made, bytes.data(), bytes.size()) == std::ssize(bytes) ? made : -1;
  }();
  return file;
}

/// Without the launcher, a peak that is no higher than our own may be our own.
std::uint64_t peak_of_largest_process(const SupervisorReport& ending) {
  rusage own{};
  getrusage(RUSAGE_SELF, &own);
  const bool is_known = ending.was_launched || ending.peak_kilobytes > own.ru_maxrss;
  return is_known ? 1024 * static_cast<std::uint64_t>(ending.peak_kilobytes) : 0;
}

}  // namespace

ProcessResult run_process(const std::vector<std::string>& command, const Limits& limits) {
  std::vector<std::string> words = command;
  std::vector<char*> pointers(words.size() + 1, nullptr);
  for (std::size_t index = 0; index < words.size(); ++index) pointers[index] = words[index].data();
  Pipe output;
  Pipe errors;
  Pipe report;
  std::atomic<pid_t> supervisor = 0;
  // Before the leash, so that an exception lets go of that first.
  std::jthread starter;
  Pipe leash;
  const SupervisorPipes ends = {output[Pipe::writing], errors[Pipe::writing], leash[Pipe::reading],
                                report[Pipe::writing], limits.measures_peak ? launcher_file() : -1};
  starter = std::jthread([&, ends] {
    supervise(pointers.data(), ends, supervisor);
    for (Pipe* pipe : {&output, &errors, &report}) pipe->close(Pipe::writing);
  });
  const Stopwatch clock;

  ProcessResult result;
  std::string report_bytes;
  std::optional<End> stopped;
  std::size_t printed = 0;
  // The report comes once all processes have ended; then only what is in the pipes is left to read.
  for (double next_look = seconds_between_looks;;) {
    std::array<pollfd, 3> events = {{{output[Pipe::reading], POLLIN, 0},
                                     {errors[Pipe::reading], POLLIN, 0},
                                     {report[Pipe::reading], POLLIN, 0}}};
    const bool has_ended = report[Pipe::reading] < 0;
    if (poll(events.data(), events.size(), has_ended ? 0 : 10) == 0 && has_ended) break;
    if (events[0].revents != 0) printed += output.read_into(result.output);
    if (events[1].revents != 0) printed += errors.read_into(result.errors);
    if (events[2].revents != 0) report.read_into(report_bytes);
    if (has_ended && printed > 2 * limits.output_bytes) break;
    if (stopped || has_ended) continue;
    result.seconds = clock.seconds();
    if (result.seconds > next_look && supervisor != 0) {
      stopped = excess_of_descendants(supervisor, limits.memory_bytes);
      if (limits.measures_peak) result.peak_bytes = joint_peak(supervisor, result.peak_bytes);
      // Counting shared pages is slow, and must not take a core from the solvers.
      next_look =
          clock.seconds() + std::max(seconds_between_looks, 4 * (clock.seconds() - result.seconds));
    }
    if (limits.is_cancelled()) stopped = End::cancelled;
    if (result.seconds > limits.seconds) stopped = End::timeout;
    if (printed > limits.output_bytes) stopped = End::flood;
    if (stopped) leash.close(Pipe::writing);
  }
  starter.join();

  SupervisorReport ending;
  if (report_bytes.size() < sizeof ending)
    fail<Error>("the process that watched {} was killed", quote(command[0]));
  report_bytes.copy(reinterpret_cast<char*>(&ending), sizeof ending);
  if (ending.start_error != 0) {
    fail<UsageError>("cannot start {}: {}; {}", quote(command[0]),
                     std::generic_category().message(ending.start_error),
                     ending.start_error == EACCES ? "is it executable?"
                                                  : "check its path, or put it on the PATH");
  }
  result.end = stopped.value_or(WIFSIGNALED(ending.status) ? End::signalled : End::exited);
  result.code = WIFSIGNALED(ending.status) ? WTERMSIG(ending.status) : WEXITSTATUS(ending.status);
  if (limits.measures_peak)
    result.peak_bytes = std::max(result.peak_bytes, peak_of_largest_process(ending));
  if (!stopped) result.seconds = ending.seconds;
  result.cpu_seconds = ending.cpu_seconds;
  return result;
}

void ProcessResult::keep_last_bytes(std::size_t count) {
  for (std::string* text : {&output, &errors}) {
    if (text->size() > count) *text = std::string(last_bytes(*text, count));
  }
}

std::string own_program() { return fs::read_symlink("/proc/self/exe"); }

}  // namespace ssggen
