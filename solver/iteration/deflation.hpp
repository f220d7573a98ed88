// In an end component the upper bound can support itself. Deflating lowers it to the best exit.
#pragma once

#include "solver/iteration/bellman_operator.hpp"
#include "ssggen/monitor.hpp"
#include "support/record.hpp"

namespace ssggen {

/// One bound of each state, whether stored alone or in pairs.
struct BoundView {
  double* first;
  std::size_t stride = 1;

  double& operator[](State state) const { return first[state * stride]; }
};

class Deflator {
 public:
  /// `zero` is as in StoppingRule. It adds to the counter `work`.
  Deflator(const Subgame& game, double zero, Counters& counters, const Monitor& monitor);

  bool has_end_components() const { return !members_.empty(); }

  /// The candidates for simple end components: the MECs that are left if Minimizer keeps to the
  /// actions that are best by the lower bound. Any guess is sound.
  void guess(BoundView lower);

  /// Returns the largest drop.
  double deflate(BoundView upper) const;

 private:
  void find_candidates();

  const Subgame& game_;
  Counters& counters_;
  const Monitor& monitor_;
  double zero_;
  Rounding<double> upward_;
  Predecessors predecessors_;
  /// The states of all MECs, and those among them where Minimizer has a choice.
  std::vector<State> members_;
  std::vector<State> deciders_;
  std::vector<bool> allowed_;
  StateGroups candidates_;
  /// For each candidate, the actions by which Maximizer can leave it.
  StateGroups exits_;
  bool has_guessed_ = false;
  /// The transitions of the members and of the deciders; and what one deflation reads.
  std::uint64_t member_transitions_ = 0;
  std::uint64_t decider_transitions_ = 0;
  std::uint64_t deflation_work_ = 0;
};

}  // namespace ssggen
