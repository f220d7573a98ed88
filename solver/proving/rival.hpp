// Interval iteration on the whole game, in turns with the prover and with a share of its work.
//
// It needs close bounds only in the watched states, so it wins where those hardly reach the states
// that hold the prover up. It also has sound bounds at any time, for the progress line and for a
// timeout. The turns go by work, not by time, so the result does not depend on the machine.
#pragma once

#include <optional>

#include "solver/iteration/bvi.hpp"
#include "solver/iteration/checked_bounds.hpp"

namespace ssggen {

class Rival {
 public:
  /// Thrown through the prover when the rival's bounds are close enough.
  struct HasWon {};

  /// If it cannot give what the task asks for, it runs only where there is a deadline.
  Rival(const Task& task, double epsilon);

  /// Takes its turn, if the prover's work has earned it one.
  void follow(std::uint64_t work);

  /// Nothing if it has had no turn.
  std::optional<AlgorithmResult> result() &&;

 private:
  void start();
  void take_turn(std::uint64_t earned);
  double sum_of_gaps() const;
  void iterate_probabilities();
  void iterate_rewards();
  double widest_gap() const;

  const Task& task_;
  StoppingRule rule_;
  SolveOptions options_;
  bool can_win_;
  bool has_won_ = false;
  bool has_stalled_ = false;
  double share_;
  std::uint64_t transitions_ = 0;
  std::uint64_t provers_work_ = 0;
  std::uint64_t own_work_ = 0;
  double work_of_iteration_ = 0;
  std::string stage_;
  Counters counters_;
  SubgameCutter cutter_;
  std::optional<CheckedBounds> checked_;
  std::optional<IterationRun> run_;
  std::optional<BoundedIteration> iteration_;
};

}  // namespace ssggen
