// Bounded value iteration, also called interval iteration: both bounds in one iteration, and the
// upper one deflated.
#pragma once

#include "solver/iteration/deflation.hpp"
#include "solver/iteration/iteration.hpp"

namespace ssggen {

class BoundedIteration {
 public:
  explicit BoundedIteration(IterationRun& run);

  /// True once the watched bounds are close; false at a stall, or at the run's limit on iterations,
  /// after which it can go on. However it ends, the run has the bounds so far.
  bool advance();

 private:
  bool converge();
  void unpack();

  IterationRun& run_;
  std::vector<BoundPair> bounds_;
  std::vector<BoundPair> next_;
  BellmanOperator<BoundPair> bellman_;
  Deflator deflator_;
};

}  // namespace ssggen
