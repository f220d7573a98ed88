#include "solver/strategies/proper.hpp"

#include <array>

namespace ssggen {

void make_proper(const Subgame& game, const Predecessors& predecessors, Choices& choices,
                 const std::vector<bool>& preferred) {
  const Graph& graph = game.graph;
  std::vector<std::uint32_t> waiting_for(game.inner_count);
  for (const State state : game.inner())
    waiting_for[state] = game.is_maximizer(state) ? 1 : graph.actions(state).size();
  std::vector<bool> leads_out(graph.action_count(), false);
  std::vector<State> escaped;
  for (const State exit : game.exits()) escaped.push_back(exit);

  // Maximizer's other ways out wait until the present choices get no further: preferred ones first.
  std::array<std::vector<Predecessors::Edge>, 2> offers;
  std::array<std::size_t, 2> offers_taken = {0, 0};
  for (std::size_t done = 0;;) {
    while (done < escaped.size()) {
      for (const auto [state, action] : predecessors.of(escaped[done++])) {
        if (waiting_for[state] == 0 || leads_out[action]) continue;
        leads_out[action] = true;
        if (game.is_maximizer(state) && action != choices[state]) {
          offers[!preferred.empty() && preferred[action] ? 0 : 1].push_back({state, action});
        } else if (--waiting_for[state] == 0) {
          escaped.push_back(state);
        }
      }
    }
    const std::size_t rank = offers_taken[0] < offers[0].size() ? 0 : 1;
    if (offers_taken[rank] == offers[rank].size()) return;
    const auto [state, action] = offers[rank][offers_taken[rank]++];
    if (waiting_for[state] == 0) continue;
    waiting_for[state] = 0;
    choices[state] = action;
    escaped.push_back(state);
  }
}

}  // namespace ssggen
