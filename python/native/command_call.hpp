// A call of one of harness/commands/. The package builds its arguments one by one.
#pragma once

#include "harness/batch/batch.hpp"
#include "python/native/conversions.hpp"
#include "python/native/long_call.hpp"

namespace ssggen::python {

struct CommandCall {
  struct Function {
    /// The package keeps it alive.
    PyObject* callable;
    std::string name;
  };

  /// With the functions as solvers.
  Arguments arguments_for(LongCall& call) const;

  Arguments arguments;
  /// By the text that stands for each.
  std::map<std::string, Function> functions;
};

/// What a command has said, apart from its warnings.
struct Remarks {
  std::vector<std::string> notes;
  /// Of the games that were left out.
  std::vector<std::string> errors;
};

class PythonFrontend : public Frontend {
 public:
  explicit PythonFrontend(LongCall& call) : call_(call) {}

  void note(std::string_view line) override { add(remarks.notes, line); }
  void warn(std::string_view line) override { call_.warn(std::string(line)); }
  void error(std::string_view line) override { add(remarks.errors, line); }
  bool is_cancelled() const override { return call_.monitor().expired(); }

  Remarks remarks;

 private:
  void add(std::vector<std::string>& lines, std::string_view line) {
    const std::lock_guard lock(mutex_);
    lines.emplace_back(line);
  }

  LongCall& call_;
  std::mutex mutex_;
};

/// A long_call of `work(arguments, frontend)`, which returns its result and its remarks. As on the
/// command line, `timeout` is for each game.
template <class Work>
auto run_command(const CommandCall& command, Work work) {
  Arguments limits;
  if (command.arguments.has("threads"))
    limits.values["threads"] = command.arguments.texts("threads");
  return long_call(limits, [command, work](LongCall& call) {
    const Arguments arguments = command.arguments_for(call);
    PythonFrontend frontend(call);
    frontend.set_timeout(arguments.positive("timeout"));
    auto result = work(arguments, frontend);
    return std::pair(std::move(result), std::move(frontend.remarks));
  });
}

/// Throws the error of the batch's first failed job, if it has one.
void rethrow_first_failure(const Batch& batch);

/// What a command's result shows in Python.
struct ShownResult {
  std::vector<Record> rows;
  std::string summary;
  std::string html;
  Batch batch;
};

/// The fields of the package's `Rows`, and `errors`. If games were left out and there is no row, it
/// throws the first one's error.
py::dict row_fields(const ShownResult& shown, const Remarks& remarks);

}  // namespace ssggen::python
