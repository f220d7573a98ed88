// Forked processes share pages, so the sum of their resident sizes is only an upper bound. Where it
// is over the limit, their proportional sizes decide: those split each page among its users, but
// are slow to read. A process that starts or ends between two readings changes the shares, so one
// count can be too high, and an excess must be seen several times in a row.
#include "harness/running/descendants.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <fstream>

namespace ssggen {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t most_processes = 1000;

/// The search ends once there are too many.
std::vector<pid_t> descendants_of(pid_t root) {
  std::vector<pid_t> family = {root};
  for (std::size_t done = 0; done < family.size() && family.size() <= most_processes; ++done) {
    std::error_code gone;
    for (fs::directory_iterator thread(fmt::format("/proc/{}/task", family[done]), gone), end;
         !gone && thread != end; thread.increment(gone)) {
      std::ifstream children(thread->path() / "children");
      for (pid_t child = 0; children >> child;) family.push_back(child);
    }
  }
  family.erase(family.begin());
  return family;
}

std::uint64_t resident_bytes(pid_t process) {
  std::uint64_t size = 0;
  std::uint64_t pages = 0;
  std::ifstream(fmt::format("/proc/{}/statm", process)) >> size >> pages;
  return pages * sysconf(_SC_PAGESIZE);
}

std::uint64_t proportional_bytes(pid_t process) {
  std::ifstream totals(fmt::format("/proc/{}/smaps_rollup", process));
  std::uint64_t kilobytes = 0;
  for (std::string word; totals >> word;) {
    if (word == "Pss:" && totals >> kilobytes) return 1024 * kilobytes;
  }
  return resident_bytes(process);
}

/// The least of several counts. It stops at one that is no more than `enough`.
std::uint64_t joint_bytes(pid_t root, std::uint64_t enough) {
  constexpr int counts_that_must_agree = 3;
  std::uint64_t least = ~std::uint64_t{0};
  for (int count = 0; count < counts_that_must_agree && least > enough; ++count) {
    std::uint64_t sum = 0;
    for (const pid_t process : descendants_of(root)) sum += proportional_bytes(process);
    least = std::min(least, sum);
  }
  return least;
}

}  // namespace

std::optional<ProcessResult::End> excess_of_descendants(pid_t root, std::uint64_t most_bytes) {
  const std::vector<pid_t> family = descendants_of(root);
  if (family.size() >= most_processes) return ProcessResult::End::too_many_processes;
  std::uint64_t resident = 0;
  for (const pid_t process : family) {
    const std::uint64_t own = resident_bytes(process);
    if (own > most_bytes) return ProcessResult::End::out_of_memory;
    resident += own;
  }
  if (resident <= most_bytes || joint_bytes(root, most_bytes) <= most_bytes) return std::nullopt;
  return ProcessResult::End::out_of_memory;
}

std::uint64_t joint_peak(pid_t root, std::uint64_t so_far) {
  std::uint64_t resident = 0;
  std::uint64_t largest = so_far;
  for (const pid_t process : descendants_of(root)) {
    const std::uint64_t own = resident_bytes(process);
    resident += own;
    largest = std::max(largest, own);
  }
  // Counting slows the solver down, so a wrapper script beside a large process is not worth it.
  if (resident <= largest + largest / 10) return so_far;
  return std::max(so_far, joint_bytes(root, largest));
}

}  // namespace ssggen
