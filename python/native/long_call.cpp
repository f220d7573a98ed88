#include "python/native/long_call.hpp"

#include <cxxabi.h>
#include <pthread.h>
#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <thread>

#include "ssggen/error.hpp"
#include "support/parallel.hpp"

namespace ssggen::python {

namespace {

constexpr std::chrono::milliseconds poll_interval{20};

std::atomic<int> running_workers = 0;
std::atomic<bool> is_exiting = false;

/// An exiting Python ends a daemon thread that wants the GIL, by unwinding it. Our frames hold
/// Python objects, which must not be touched then, so the thread sleeps instead.
template <class Work>
void sleep_if_ended_in(Work work) {
  try {
    work();
  } catch (const abi::__forced_unwind&) {
    for (;;) pause();
  }
}

/// `wait` must not throw.
template <class Wait>
void without_gil(Wait wait) {
  PyThreadState* const state = PyEval_SaveThread();
  wait();
  sleep_if_ended_in([&] { PyEval_RestoreThread(state); });
}

/// Never released, since the interpreter may be gone when static objects are destroyed.
PyObject* package_hooks = nullptr;

}  // namespace

void set_package_hooks(py::handle hooks) { package_hooks = hooks.inc_ref().ptr(); }

py::object package_hook(const char* name) { return py::handle(package_hooks).attr(name); }

void issue_warning(const std::string& line) { package_hook("warn")(to_text(line)); }

void prepare_for_exit() {
  is_exiting = true;
  // Handlers run in reverse, so this one comes before the destructors of the tables and of oneTBB.
  on_exit(
      [](int status, void*) {
        if (running_workers == 0) return;
        std::fflush(nullptr);
        std::_Exit(status);
      },
      nullptr);
}

void LongCall::run(const Arguments& flags, std::function<void(LongCall&)> work) {
  [[maybe_unused]] static const int registered =
      pthread_atfork(nullptr, nullptr, [] { running_workers = 0; });
  const auto threads = static_cast<unsigned>(flags.count("threads", 1, 1024).value_or(0));
  const auto call = std::make_shared<LongCall>();
  call->python_thread_ = PyThread_get_thread_ident();
  call->monitor_ = Monitor{.is_cancelled = [&cancelled = call->is_cancelled_] {
                     return cancelled.load();
                   }}.limited_to(flags.positive("timeout"));

  std::thread worker([call, threads, work = std::move(work)] {
    try {
      with_threads(threads, [&] { work(*call); });
    } catch (...) {
      call->error_ = std::current_exception();
    }
    const std::lock_guard lock(call->mutex_);
    --running_workers;
    call->is_done_ = true;
    call->changed_.notify_all();
  });
  ++running_workers;
  try {
    sleep_if_ended_in([&] { call->serve_until_done(); });
  } catch (...) {
    worker.detach();
    call->cancel();
    throw;
  }
  worker.join();
  for (const std::string& line : call->warnings_) issue_warning(line);
  if (call->error_) std::rethrow_exception(call->error_);
}

void LongCall::serve_until_done() {
  for (;;) {
    bool is_done = false;
    std::function<void()> task;
    without_gil([&] {
      std::unique_lock lock(mutex_);
      changed_.wait_for(lock, poll_interval, [&] { return is_done_ || task_; });
      is_done = is_done_;
      task = task_;
    });
    if (is_done) return;
    if (PyErr_CheckSignals() != 0) throw py::error_already_set();
    task ? do_task(task) : void(package_hook("let_interrupts_in")());
  }
}

void LongCall::do_task(const std::function<void()>& task) {
  const py::object overdue = package_hook("Overdue");
  std::exception_ptr error;
  is_in_task_ = true;
  try {
    task();
  } catch (const py::error_already_set& raised) {
    if (!is_interrupted_ || !raised.matches(overdue)) error = std::current_exception();
  } catch (const std::exception&) {
    error = std::current_exception();
  }
  is_in_task_ = false;
  if (std::exchange(is_interrupted_, false)) PyThreadState_SetAsyncExc(python_thread_, nullptr);
  if (error) std::rethrow_exception(error);

  const std::lock_guard lock(mutex_);
  task_ = nullptr;
  changed_.notify_all();
}

void LongCall::cancel() {
  without_gil([&] {
    std::unique_lock lock(mutex_);
    is_cancelled_ = true;
    // Work that is slower to notice ends on its own.
    changed_.wait_for(lock, std::chrono::milliseconds(500), [&] { return is_done_; });
  });
}

void LongCall::warn(const std::string& line) {
  const std::lock_guard lock(mutex_);
  warnings_.push_back(line);
}

void LongCall::do_in_python(std::function<void()> task, const Monitor& limit) {
  std::unique_lock lock(mutex_);
  task_ = std::move(task);
  changed_.notify_all();
  while (!changed_.wait_for(lock, poll_interval, [&] { return !task_; })) {
    if (is_cancelled_) throw Timeout();
    lock.unlock();
    // Again and again, since the task may catch it.
    if (limit.expired()) interrupt_task();
    lock.lock();
  }
}

void LongCall::interrupt_task() {
  if (is_exiting) return;
  sleep_if_ended_in([&] {
    const PyGILState_STATE state = PyGILState_Ensure();
    const py::handle overdue = package_hook("Overdue").release();
    if (is_in_task_) is_interrupted_ = PyThreadState_SetAsyncExc(python_thread_, overdue.ptr()) > 0;
    overdue.dec_ref();
    PyGILState_Release(state);
  });
}

}  // namespace ssggen::python
