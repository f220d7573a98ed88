#include "support/parallel.hpp"

#include <tbb/global_control.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include <algorithm>
#include <atomic>

namespace ssggen {

void with_threads(unsigned threads, const std::function<void()>& work) {
  if (threads == 0) return work();
  const tbb::global_control limit(tbb::global_control::max_allowed_parallelism, threads);
  tbb::task_arena(static_cast<int>(threads)).execute(work);
}

unsigned thread_count() { return static_cast<unsigned>(tbb::this_task_arena::max_concurrency()); }

void parallel_for(std::size_t count, const std::function<void(std::size_t)>& body) {
  if (count < 2 || thread_count() < 2) {
    for (std::size_t index = 0; index < count; ++index) body(index);
    return;
  }
  // Isolated, so that a thread that waits here does not take up an outer loop's long job; and
  // with its own context, so that an outer loop's failure cannot silently cut this one short.
  tbb::this_task_arena::isolate([&] {
    tbb::task_group_context context(tbb::task_group_context::isolated);
    tbb::parallel_for(std::size_t{0}, count, body, context);
  });
}

void parallel_jobs(std::size_t count, const std::function<void(std::size_t)>& job,
                   std::size_t limit) {
  std::atomic<std::size_t> next = 0;
  parallel_for(std::min(count, std::max<std::size_t>(limit, 1)), [&](std::size_t) {
    try {
      for (std::size_t index = next++; index < count; index = next++) job(index);
    } catch (...) {
      next = count;
      throw;
    }
  });
}

}  // namespace ssggen
