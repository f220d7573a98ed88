#include "support/parallel.hpp"

#include <pthread.h>
#include <tbb/global_control.h>
#include <tbb/parallel_for.h>
#include <tbb/parallel_pipeline.h>
#include <tbb/task_arena.h>

#include <algorithm>
#include <atomic>

namespace ssggen {
namespace {

std::atomic<bool> has_lost_workers = false;

/// Call it before any use of oneTBB. A process that was forked after such a use has none of the
/// workers, and a lock that one of them held stays locked. Its loops run on the calling thread.
bool can_use_workers() {
  [[maybe_unused]] static const int registered =
      pthread_atfork(nullptr, nullptr, [] { has_lost_workers = true; });
  return !has_lost_workers;
}

}  // namespace

void with_threads(unsigned threads, const std::function<void()>& work) {
  if (threads == 0 || !can_use_workers()) return work();
  const tbb::global_control limit(tbb::global_control::max_allowed_parallelism, threads);
  tbb::task_arena(static_cast<int>(threads)).execute(work);
}

unsigned thread_count() {
  return can_use_workers() ? static_cast<unsigned>(tbb::this_task_arena::max_concurrency()) : 1;
}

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

void parallel_pipeline(std::size_t count, std::size_t slots,
                       const std::function<void(std::size_t, std::size_t)>& make,
                       const std::function<void(std::size_t)>& use) {
  if (slots == 1 || !can_use_workers()) {
    for (std::size_t index = 0; index < count; ++index) {
      make(index, 0);
      use(0);
    }
    return;
  }
  std::size_t next = 0;
  const auto count_up = [&](tbb::flow_control& control) {
    if (next == count) control.stop();
    return next++;
  };
  const auto make_one = [&](std::size_t index) {
    make(index, index % slots);
    return index % slots;
  };
  using tbb::filter_mode;
  tbb::this_task_arena::isolate([&] {
    tbb::task_group_context context(tbb::task_group_context::isolated);
    tbb::parallel_pipeline(
        slots,
        tbb::make_filter<void, std::size_t>(filter_mode::serial_in_order, count_up) &
            tbb::make_filter<std::size_t, std::size_t>(filter_mode::parallel, make_one) &
            tbb::make_filter<std::size_t, void>(filter_mode::serial_in_order, use),
        context);
  });
}

}  // namespace ssggen
