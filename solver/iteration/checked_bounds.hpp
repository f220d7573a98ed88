// What BoundCheck has accepted of the bounds that iterations have proposed.
#pragma once

#include "solver/iteration/iteration.hpp"
#include "solver/task.hpp"

namespace ssggen {

class CheckedBounds {
 public:
  /// From the bounds of graph analysis. An iteration that is not sound proposes one bound only.
  CheckedBounds(const Problem& problem, const StoppingRule& rule, bool is_sound);

  IterationRun start_run(const Subgame& game, const SolveOptions& options,
                         Counters& counters) const {
    return {game, options, rule_, counters, game.gather(lower_), game.gather(upper_)};
  }
  /// False if a bound was refused. The earlier one then stays.
  bool keep(const IterationRun& run);

  bool is_close(State state) const;
  /// With the bounds that a run has now, which are not yet checked. It refers to both.
  AlgorithmResult during(const IterationRun& run) const;
  AlgorithmResult result(bool converged) &&;

 private:
  const Problem& problem_;
  const StoppingRule& rule_;
  bool is_sound_;
  std::vector<double> lower_;
  std::vector<double> upper_;
  std::vector<Action> choices_;
};

/// True if no sum of the game's rewards can overflow a double.
bool rewards_fit_doubles(const Problem& problem);

}  // namespace ssggen
