#include "harness/batch/batch.hpp"

#include <algorithm>

#include "harness/batch/in_order.hpp"
#include "ssggen/error.hpp"
#include "support/memory.hpp"
#include "support/parallel.hpp"

namespace ssggen {

Batch for_each_job(std::size_t count, Frontend& frontend, const TextOfJob& subject,
                   const TextOfJob& work, std::size_t limit,
                   const std::function<bool(std::size_t, const Failure&)>& is_told_later) {
  std::vector<Failure> failures(count, {"", Exit::done});
  InOrder<std::string> results([&](const std::string& text) { frontend.print(text); });
  parallel_jobs(
      count,
      [&](std::size_t index) {
        frontend.stop_if_cancelled();
        std::string text;
        try {
          text = work(index);
        } catch (const OutputError&) {
          // A full disk or a closed folder would fail all the others too.
          throw;
        } catch (const FatalToBatch& fatal) {
          std::rethrow_exception(fatal.error);
        } catch (...) {
          failures[index] = describe_current_exception(subject(index));
          failures[index].error = std::current_exception();
          if (!is_told_later || !is_told_later(index, failures[index]))
            frontend.error(failures[index].message);
        }
        const std::size_t done = results.put(index, std::move(text));
        if (count > 1) frontend.progress("games", done, count);
      },
      limit);
  frontend.stop_if_cancelled();
  Batch batch;
  for (std::size_t index = 0; index < count; ++index) {
    batch.status = std::max(batch.status, failures[index].status);
    if (failures[index].status != Exit::done) batch.failures.emplace(index, failures[index]);
  }
  return batch;
}

std::size_t jobs_that_fit(double bytes_each) {
  return static_cast<std::size_t>(
      std::min<double>(static_cast<double>(memory_limit()) / bytes_each, thread_count()));
}

}  // namespace ssggen
