// What a search makes as large as it can.
#pragma once

#include <mutex>

#include "harness/solvers/solver.hpp"
#include "ssggen/solve.hpp"
#include "transform/editable_game.hpp"

namespace ssggen {

struct Estimate {
  double score = 0;
  bool is_exact = true;
  /// What it would take to confirm it, in transitions read.
  double work = 0;
};

/// Any thread may ask. Both calls throw Timeout when the monitor does, and have no answer for a
/// game that has no score.
class Scorer {
 public:
  virtual ~Scorer() = default;

  /// The estimate looks at twice as many iterations for each step of `effort`.
  virtual std::optional<Estimate> estimate(const EditableGame& game, unsigned effort,
                                           const Monitor& monitor) const = 0;
  virtual std::optional<double> confirm(const EditableGame& game, const Monitor& monitor) const = 0;
  /// Why the last game without a score had none.
  virtual std::string complaint() const = 0;
};

/// The iterations of one of our algorithms, or for `A/B` the ratio of two.
class AlgorithmScorer : public Scorer {
 public:
  explicit AlgorithmScorer(const std::string& spec);

  std::optional<Estimate> estimate(const EditableGame& game, unsigned effort,
                                   const Monitor& monitor) const override;
  std::optional<double> confirm(const EditableGame& game, const Monitor& monitor) const override;
  std::string complaint() const override { return "the algorithm stalls on it"; }

 private:
  std::vector<SolveOptions> sides_;
};

/// The number that a command prints, or that a function returns.
class SolverScorer : public Scorer {
 public:
  /// `format` is null for a function, which needs no files.
  SolverScorer(std::shared_ptr<const Solver> solver, const Format* format, WriteOptions writing,
               Limits limits)
      : solver_(std::move(solver)),
        writing_(std::move(writing)),
        format_(format),
        limits_(std::move(limits)) {}

  std::optional<Estimate> estimate(const EditableGame& game, unsigned effort,
                                   const Monitor& monitor) const override;
  std::optional<double> confirm(const EditableGame& game, const Monitor& monitor) const override;
  std::string complaint() const override;

 private:
  std::shared_ptr<const Solver> solver_;
  WriteOptions writing_;
  const Format* format_;
  Limits limits_;
  mutable std::mutex mutex_;
  mutable std::string complaint_;
};

}  // namespace ssggen
