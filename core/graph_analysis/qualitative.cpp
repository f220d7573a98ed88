#include "core/graph_analysis/qualitative.hpp"

#include "core/graph_analysis/attractors.hpp"
#include "core/graph_analysis/reward_analysis.hpp"

namespace ssggen {
namespace {

Qualitative analyze_reachability(const GameData& game, const Predecessors& predecessors,
                                 const Monitor& monitor) {
  WorkMeter meter(monitor);
  return find_prob0_and_prob1({.graph = game.graph,
                               .predecessors = predecessors,
                               .owners = game.owners,
                               .reaching_player = Player::maximizer,
                               .targets = game.property.targets,
                               .barred = game.graph.actions_of(game.property.stopped)},
                              meter)
      .qualitative;
}

/// Rewards of both signs may cancel, so only a state that leads to none is decided.
Qualitative analyze_discounted_reward(const GameData& game, const Predecessors& predecessors) {
  const Graph& graph = game.graph;
  Qualitative found{std::vector(graph.state_count(), ValueClass::zero),
                    {graph.first_action.begin(), graph.first_action.end() - 1}};
  std::vector<State> open;
  const auto add = [&](State state) {
    if (std::exchange(found.value_classes[state], ValueClass::unknown) == ValueClass::zero)
      open.push_back(state);
  };
  for (const State state : graph.states()) {
    for (const Action action : graph.actions(state)) {
      if (game.rewards().earns(state, action)) add(state);
    }
  }
  for (std::size_t done = 0; done < open.size();) {
    for (const Predecessors::Edge edge : predecessors.of(open[done++])) add(edge.state);
  }
  return found;
}

}  // namespace

std::vector<State> Qualitative::states_with(ValueClass value_class) const {
  std::vector<State> states;
  for (const State state : IndexRange{0, size32(value_classes)}) {
    if (value_classes[state] == value_class) states.push_back(state);
  }
  return states;
}

Qualitative analyze_graph(const GameData& game, const Predecessors& predecessors,
                          const Monitor& monitor) {
  return match(
      game.property.objective,
      [&](Reachability) { return analyze_reachability(game, predecessors, monitor); },
      [&](const ReachabilityReward&) {
        return analyze_reachability_reward(game, predecessors, monitor);
      },
      [&](const TotalReward&) { return analyze_total_reward(game, predecessors, monitor); },
      [&](const DiscountedReward&) { return analyze_discounted_reward(game, predecessors); },
      [](StepBounded) -> Qualitative { refuse_step_bound("analysed by its graph"); });
}

}  // namespace ssggen
