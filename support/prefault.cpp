#include "support/prefault.hpp"

#include <sys/mman.h>
#include <unistd.h>

#include <cstdint>
#include <system_error>

#include "support/parallel.hpp"

namespace ssggen {
namespace {

constexpr std::size_t least_bytes = 16 << 20;

void populate(Prefault::Memory memory) {
  // MADV_POPULATE_WRITE. A build against old headers lacks the name, and may run on a new kernel.
  constexpr int populate_write = 23;
  const std::size_t from_boundary =
      reinterpret_cast<std::uintptr_t>(memory.data()) % sysconf(_SC_PAGESIZE);
  // An older kernel refuses, which does no harm.
  madvise(memory.data() - from_boundary, memory.size() + from_boundary, populate_write);
}

}  // namespace

Prefault::Prefault(std::vector<std::vector<Memory>> stages) {
  constexpr std::size_t parts = 32;
  std::size_t bytes = 0;
  for (const auto& stage : stages) {
    for (const Memory memory : stage) bytes += memory.size();
  }
  if (bytes < least_bytes || thread_count() < 2) return;
  try {
    thread_ = std::jthread([all = std::move(stages)](const std::stop_token& stop) {
      for (const auto& stage : all) {
        for (std::size_t part = 0; part < parts && !stop.stop_requested(); ++part) {
          for (const Memory memory : stage)
            populate(memory.subspan(memory.size() / parts * part, memory.size() / parts));
        }
      }
    });
  } catch (const std::system_error&) {
    // Without a thread, each page comes at its first write.
  }
}

}  // namespace ssggen
