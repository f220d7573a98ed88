#include "core/qualitative.hpp"

#include "core/contest.hpp"
#include "core/reward_analysis.hpp"

namespace ssggen {

std::vector<State> Qualitative::states_with(Verdict verdict) const {
  std::vector<State> states;
  for (const State state : IndexRange{0, size32(verdicts)}) {
    if (verdicts[state] == verdict) states.push_back(state);
  }
  return states;
}

Qualitative analyze_graph(const GameData& game, const Predecessors& predecessors,
                          const Monitor& monitor) {
  if (game.property.is_about_rewards()) return analyze_rewards(game, predecessors, monitor);
  return decide({.graph = game.graph,
                 .predecessors = predecessors,
                 .owners = game.owners,
                 .runner = Player::maximizer,
                 .targets = game.property.targets,
                 .barred = game.graph.actions_of(game.property.stopped)},
                monitor)
      .qualitative;
}

}  // namespace ssggen
