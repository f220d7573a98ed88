#pragma once

#include <cstddef>
#include <functional>
#include <vector>

namespace ssggen {

/// Runs `work` with at most `threads` threads for all parallel loops in it; 0 means one a core.
void with_threads(unsigned threads, const std::function<void()>& work);

/// How many threads a parallel loop may use here.
unsigned thread_count();

/// Has `cleanup` called once when this thread ends, however often it is asked for.
template <void (*cleanup)()>
void at_thread_exit() {
  struct Guard {
    ~Guard() { cleanup(); }
  };
  thread_local const Guard guard;
}

/// Calls `body` for 0 to count - 1, in any order. The first exception ends the loop and is
/// rethrown.
void parallel_for(std::size_t count, const std::function<void(std::size_t)>& body);

/// Like parallel_for, but starts the calls in order, and no more than `limit` at a time.
void parallel_jobs(std::size_t count, const std::function<void(std::size_t)>& job,
                   std::size_t limit = thread_count());

/// Calls `make(index, slot)` for 0 to count - 1 in parallel, and `use(slot)` for each in that
/// order, one at a time. No two calls that are under way have the same slot, a number below
/// `slots`.
void parallel_pipeline(std::size_t count, std::size_t slots,
                       const std::function<void(std::size_t, std::size_t)>& make,
                       const std::function<void(std::size_t)>& use);

/// The same with buffers for slots, which are reused as they are.
template <class Buffer, class Make, class Use>
void parallel_pipeline(std::size_t count, Make make, Use use) {
  // Apart in memory, or their threads would contend for cache lines.
  struct alignas(128) Slot {
    Buffer buffer;
  };
  std::vector<Slot> slots(count < 2 || thread_count() < 2 ? 1 : 2 * thread_count());
  parallel_pipeline(
      count, slots.size(),
      [&](std::size_t index, std::size_t slot) { make(index, slots[slot].buffer); },
      [&](std::size_t slot) { use(slots[slot].buffer); });
}

}  // namespace ssggen
