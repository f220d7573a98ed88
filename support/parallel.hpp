#pragma once

#include <cstddef>
#include <functional>

namespace ssggen {

/// Runs `work` with at most `threads` threads for all parallel loops in it; 0 means one a core.
void with_threads(unsigned threads, const std::function<void()>& work);

/// How many threads a parallel loop may use here.
unsigned thread_count();

/// Calls `body` for 0 to count - 1, in any order. The first exception ends the loop and is
/// rethrown.
void parallel_for(std::size_t count, const std::function<void(std::size_t)>& body);

/// Like parallel_for, but starts the calls in order, and no more than `limit` at a time.
void parallel_jobs(std::size_t count, const std::function<void(std::size_t)>& job,
                   std::size_t limit = thread_count());

}  // namespace ssggen
