#pragma once

#include "harness/solvers/solver.hpp"
#include "python/native/conversions.hpp"
#include "python/native/long_call.hpp"

namespace ssggen::python {

/// A Python function as a solver. It runs on the thread that has called, and has no limit on
/// memory.
class FunctionSolver : public Solver {
 public:
  /// `function` takes a Game and its name, and returns a `Reply` of `_replies.py`. The caller keeps
  /// it alive.
  FunctionSolver(PyObject* function, std::string name, LongCall& call)
      : function_(function), name_(std::move(name)), call_(call) {}

  const std::string& name() const override { return name_; }
  unsigned most_at_once() const override { return 1; }
  Reply answer(const SolverInput& input, Depth depth, const Limits& limits) const override;
  std::string command_line(const GameFiles& files, Depth depth, const ProcessResult& seen,
                           const std::optional<Limits>& limits) const override;

 private:
  PyObject* function_;
  std::string name_;
  LongCall& call_;
  /// A search asks from several threads.
  mutable std::mutex turn_;
};

}  // namespace ssggen::python
