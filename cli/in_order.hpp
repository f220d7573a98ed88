#pragma once

#include <functional>
#include <map>
#include <mutex>
#include <string>

namespace ssggen::cli {

/// Passes on the texts of parallel jobs in the jobs' order, each as soon as its turn has come.
class InOrder {
 public:
  explicit InOrder(std::function<void(const std::string&)> emit) : emit_(std::move(emit)) {}

  /// Returns how many jobs have reported so far.
  std::size_t put(std::size_t job, std::string text) {
    const std::lock_guard lock(mutex_);
    waiting_[job] = std::move(text);
    while (auto due = waiting_.extract(next_)) {
      ++next_;
      if (!due.mapped().empty()) emit_(due.mapped());
    }
    return next_ + waiting_.size();
  }

 private:
  std::function<void(const std::string&)> emit_;
  std::mutex mutex_;
  std::map<std::size_t, std::string> waiting_;
  std::size_t next_ = 0;
};

}  // namespace ssggen::cli
