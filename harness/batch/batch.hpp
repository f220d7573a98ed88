#pragma once

#include <functional>
#include <map>

#include "harness/batch/failure.hpp"
#include "harness/batch/frontend.hpp"
#include "support/parallel.hpp"

namespace ssggen {

struct Batch {
  /// The worst of all jobs.
  Exit status = Exit::done;
  /// By job.
  std::map<std::size_t, Failure> failures;
};

/// Thrown by a job, for an error that all the others would meet too. The batch then throws it.
struct FatalToBatch {
  std::exception_ptr error;
};

using TextOfJob = std::function<std::string(std::size_t)>;

/// Does the jobs in parallel, at most `limit` at a time, and prints what `work` returns in their
/// order. A job that fails is reported under its `subject`, and the others go on.
Batch for_each_job(std::size_t count, Frontend& frontend, const TextOfJob& subject,
                   const TextOfJob& work, std::size_t limit = thread_count(),
                   const std::function<bool(std::size_t, const Failure&)>& is_told_later = nullptr);

/// How many jobs of this size can run at once.
std::size_t jobs_that_fit(double bytes_each);

}  // namespace ssggen
