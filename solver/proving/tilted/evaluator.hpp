// The linear solvers that strategy iteration on a tilted game can run on.
#pragma once

#include <memory>

#include "solver/chains/blocks.hpp"
#include "solver/proving/tilted/tilted_game.hpp"

namespace ssggen {

class Evaluator {
 public:
  virtual ~Evaluator() = default;

  /// Takes the chain of the game's present choices. Where those have closed a trap, it changes them
  /// and their `residuals`. False if a trap remains.
  virtual bool adopt_choices(std::vector<double>& residuals) = 0;

  /// Turns the inner states' residuals, of which the largest has this size, into corrections of
  /// their values. False if it gives up.
  virtual bool solve(std::vector<double>& residuals, double size, double tolerance) = 0;
};

/// Single precision on all threads. It suits a large game whose plays mix well, and soon gives up
/// on any other. Only an end component that SmallMecs does not take can hold a trap.
std::unique_ptr<Evaluator> packed_evaluator(TiltedGame& tilted, bool may_have_traps,
                                            const Monitor& monitor);

/// SCC by SCC of the chain, each by the method that suits it. It adds to the context's work.
std::unique_ptr<Evaluator> block_evaluator(TiltedGame& tilted, ChainContext& context);

}  // namespace ssggen
