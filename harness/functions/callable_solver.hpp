#pragma once

#include "harness/solvers/solver.hpp"
#include "ssggen/testing.hpp"

namespace ssggen {

/// A C++ function as a solver. It has no limit on memory.
class CallableSolver : public Solver {
 public:
  explicit CallableSolver(const SolverFunction& function) : function_(function) {}

  const std::string& name() const override { return name_; }
  unsigned most_at_once() const override { return 1; }
  Reply answer(const SolverInput& input, Depth depth, const Limits& limits) const override;
  std::string command_line(const GameFiles& files, Depth depth, const ProcessResult& seen,
                           const std::optional<Limits>& limits) const override;

 private:
  const SolverFunction& function_;
  std::string name_ = "solver";
};

}  // namespace ssggen
