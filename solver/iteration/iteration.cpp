#include "solver/iteration/iteration.hpp"

namespace ssggen {

void Iteration::watch_only(State state) {
  const auto local = static_cast<State>(std::find(game.states.begin(), game.states.end(), state) -
                                        game.states.begin());
  watched = {local, local + 1};
}

bool Iteration::begin_sweep() {
  if (sweeps >= most_sweeps) return false;
  // Reading the clock would take longer than a tiny sweep.
  if (game.graph.transition_count() > 1000 || sweeps % 64 == 0)
    options.monitor.report("sweeps", sweeps, 0);
  ++sweeps;
  add_count(counters, "sweeps");
  return true;
}

}  // namespace ssggen
