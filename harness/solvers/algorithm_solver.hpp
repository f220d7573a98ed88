#pragma once

#include "harness/solvers/solver.hpp"
#include "ssggen/solve.hpp"

namespace ssggen {

/// One of our algorithms, in this process. It has no limit on memory.
class AlgorithmSolver : public Solver {
 public:
  /// Takes words such as `bvi+gauss-seidel+deflate-every=100`. Throws UsageError for others.
  explicit AlgorithmSolver(std::string spec);

  const std::string& name() const override { return spec_; }
  Reply answer(const SolverInput& input, Depth depth, const Limits& limits) const override;
  std::string command_line(const GameFiles& files, Depth depth, const ProcessResult& seen,
                           const std::optional<Limits>& limits) const override;

  const SolveOptions& options() const { return options_; }
  /// The same as flags of `ssggen solve`.
  std::vector<std::string> flags() const;

 private:
  std::string spec_;
  SolveOptions options_;
};

}  // namespace ssggen
