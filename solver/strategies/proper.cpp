#include "solver/strategies/proper.hpp"

#include <array>

namespace ssggen {

void lead_out(const Subgame& game, const Predecessors& predecessors, Player player,
              Choices& choices, const std::vector<bool>& preferred) {
  const Graph& graph = game.graph;
  std::vector<std::uint32_t> waiting_for(game.inner_count, 1);
  for (const State state : player == Player::maximizer ? game.inner() : IndexRange()) {
    if (!game.is_maximizer(state)) waiting_for[state] = graph.actions(state).size();
  }
  std::vector<bool> leads_out(graph.action_count(), false);
  std::vector<State> escaped;
  for (const State exit : game.exits()) escaped.push_back(exit);
  // The player's other ways out wait until the present choices get no further: preferred ones
  // first.
  std::array<std::vector<Predecessors::Edge>, 2> offers;
  std::array<std::size_t, 2> offers_taken = {0, 0};

  const auto note_way_out = [&](State state, Action action) {
    if (waiting_for[state] == 0 || leads_out[action]) return;
    leads_out[action] = true;
    if (action == choices[state] || (player == Player::maximizer && !game.is_maximizer(state))) {
      if (--waiting_for[state] == 0) escaped.push_back(state);
    } else if (game.owners[state] == player) {
      offers[!preferred.empty() && preferred[action] ? 0 : 1].push_back({state, action});
    }
  };
  const bool rewards_lead_out =
      player == Player::maximizer && game.reward_sign == RewardSign::positive;
  for (const State state : rewards_lead_out ? game.inner() : IndexRange()) {
    for (const Action action : graph.actions(state)) {
      if (game.earns(action)) note_way_out(state, action);
    }
  }

  for (std::size_t done = 0;;) {
    while (done < escaped.size()) {
      for (const auto [state, action] : predecessors.of(escaped[done++]))
        note_way_out(state, action);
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

void make_proper(const Subgame& game, const Predecessors& predecessors, Choices& choices,
                 const std::vector<bool>& preferred) {
  lead_out(game, predecessors, Player::maximizer, choices, preferred);
  if (game.reward_sign == RewardSign::positive)
    lead_out(game, predecessors, Player::minimizer, choices, preferred);
}

}  // namespace ssggen
