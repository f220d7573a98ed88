// Long work runs on a thread of its own, and the Python thread waits for it without the GIL. So
// Ctrl-C is seen whatever the work does. The work may outlive the call: it must own all that it
// uses, and none of that may be a Python object.
#pragma once

#include <atomic>
#include <condition_variable>
#include <memory>
#include <mutex>
#include <vector>

#include "python/native/conversions.hpp"
#include "python/native/flags.hpp"
#include "ssggen/monitor.hpp"

namespace ssggen::python {

/// The package gives the module its errors and a few functions when it is imported, so that the
/// module need not import the package. They are the attributes of `hooks`. Both need the GIL.
void set_package_hooks(py::handle hooks);
py::object package_hook(const char* name);

/// A Python warning, at the user's call. It needs the GIL.
void issue_warning(const std::string& line);

/// For Python's `atexit`. Keeps C++ from destroying what unfinished work still uses.
void prepare_for_exit();

class LongCall {
 public:
  /// `flags` may have `timeout` and `threads`. Throws what the work throws, or a signal's handler.
  static void run(const Arguments& flags, std::function<void(LongCall&)> work);

  // These are for the work.

  const Monitor& monitor() const { return monitor_; }
  /// It is issued when the call ends.
  void warn(const std::string& line);
  /// Has the Python thread do the task, with the GIL, and waits. One thread may ask at a time. If
  /// `limit` expires, an exception interrupts the task's Python code. Throws Timeout if the call is
  /// cancelled.
  void do_in_python(std::function<void()> task, const Monitor& limit);

 private:
  void serve_until_done();
  void do_task(const std::function<void()>& task);
  void interrupt_task();
  void cancel();

  Monitor monitor_;
  std::atomic<bool> is_cancelled_ = false;

  std::mutex mutex_;
  std::condition_variable changed_;
  bool is_done_ = false;
  std::exception_ptr error_;
  std::vector<std::string> warnings_;
  /// Set until the task has been done.
  std::function<void()> task_;

  // The GIL guards these.
  unsigned long python_thread_ = 0;
  bool is_in_task_ = false;
  bool is_interrupted_ = false;
};

/// LongCall::run, for work that has a result.
template <class Work>
auto long_call(const Arguments& flags, Work work) {
  const auto result = std::make_shared<std::optional<std::invoke_result_t<Work, LongCall&>>>();
  LongCall::run(flags, [result, work = std::move(work)](LongCall& call) { *result = work(call); });
  return std::move(**result);
}

}  // namespace ssggen::python
