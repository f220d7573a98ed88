#pragma once

#include <functional>
#include <map>
#include <mutex>
#include <string>

namespace ssggen {

/// Passes on the results of parallel jobs in the jobs' order, each as soon as its turn has come.
template <class Result>
class InOrder {
 public:
  explicit InOrder(std::function<void(const Result&)> emit) : emit_(std::move(emit)) {}

  /// Returns how many jobs have reported so far.
  std::size_t put(std::size_t job, Result result) {
    const std::lock_guard lock(mutex_);
    waiting_[job] = std::move(result);
    while (auto due = waiting_.extract(next_)) {
      ++next_;
      if (due.mapped() != Result()) emit_(due.mapped());
    }
    return next_ + waiting_.size();
  }

 private:
  std::function<void(const Result&)> emit_;
  std::mutex mutex_;
  std::map<std::size_t, Result> waiting_;
  std::size_t next_ = 0;
};

}  // namespace ssggen
