// The states whose expected reward is 0 or infinite.
//
// Why it is right. Under F, the value is finite where Minimizer reaches a target almost surely, and
// 0 where that can be done without any reward. Under Fc it is 0 where Maximizer cannot force a
// positive probability of a reward. It is infinite where Maximizer can force a positive probability
// of a state from which, with probability 1, rewards come without end or the play risks a state
// that is known to be infinite. A play that earns without end stays in an end component, so each
// MEC is searched for such states on its own, and again whenever Minimizer has lost one of its ways
// out. When no MEC has any left, Minimizer has in each a way to keep a positive probability of
// leaving it or of never earning again: so all other values are finite.
#include "core/graph_analysis/reward_analysis.hpp"

#include <deque>

#include "core/graph_analysis/attractors.hpp"
#include "core/graph_analysis/mecs.hpp"

namespace ssggen {
namespace {

/// Nothing is earned in a target.
std::vector<bool> earning_actions(const GameData& game) {
  std::vector<bool> earns(game.graph.action_count(), false);
  for (const State state : game.graph.states()) {
    if (game.property.targets[state]) continue;
    for (const Action action : game.graph.actions(state))
      earns[action] = game.rewards().earns(state, action);
  }
  return earns;
}

class TotalRewardAnalysis {
 public:
  TotalRewardAnalysis(const GameData& game, const Predecessors& predecessors,
                      const Monitor& monitor)
      : game_(game),
        graph_(game.graph),
        predecessors_(predecessors),
        monitor_(monitor),
        meter_(monitor),
        earns_(earning_actions(game)) {}

  Qualitative run() && {
    find_zeros();
    mecs_ = find_mecs(graph_, predecessors_, result_.unknown_states(), monitor_);
    mec_of_ = mecs_.group_of_states(graph_.state_count());
    is_waiting_.assign(mecs_.count(), true);
    for (const std::uint32_t mec : mecs_.groups()) waiting_.push_back(mec);
    for (; !waiting_.empty(); waiting_.pop_front()) {
      is_waiting_[waiting_.front()] = false;
      search(waiting_.front());
    }
    if (!is_risky_.empty()) avoid_risks();
    return std::move(result_);
  }

 private:
  bool is_infinite(State state) const {
    return result_.value_classes[state] == ValueClass::infinite;
  }
  bool is_risky(Action action) const { return !is_risky_.empty() && is_risky_[action]; }

  void find_zeros() {
    const StateSet no_targets(graph_.state_count(), false);
    WinningRegions found =
        find_prob0({graph_, predecessors_, game_.owners, Player::maximizer, no_targets,
                    graph_.actions_of(game_.property.targets), earns_},
                   meter_);
    result_ = std::move(found.qualitative);
    for (const State state : graph_.states()) {
      if (!game_.is_maximizer(state)) result_.choices[state] = found.avoiding[state];
    }
  }

  bool earns_inside(std::uint32_t mec) const {
    return std::ranges::any_of(mecs_[mec], [&](State state) {
      for (const Action action : graph_.actions(state)) {
        if (earns_[action] && stays_in_group(graph_, action, mec_of_, mec)) return true;
      }
      return false;
    });
  }

  /// The MEC as a game of its own, with a target behind its states for the risky actions.
  struct LocalGame {
    Graph graph;
    std::vector<Player> owners;
    StateSet targets;
    std::vector<bool> barred;
    std::vector<bool> recurring;
  };

  LocalGame cut_out(std::uint32_t mec) {
    const auto members = mecs_[mec];
    const State target = size32(members);
    place_.resize(graph_.state_count());
    for (const State local : IndexRange{0, target}) place_[members[local]] = local;
    LocalGame part;
    for (const State state : members) {
      for (const Action action : graph_.actions(state)) {
        const bool stays = !is_risky(action) && stays_in_group(graph_, action, mec_of_, mec);
        if (stays) {
          for (const State next : graph_.successors_of(action))
            part.graph.successors.push_back(place_[next]);
        } else {
          part.graph.successors.push_back(target);
        }
        part.graph.close_action();
        part.barred.push_back(!stays && !is_risky(action));
        part.recurring.push_back(earns_[action]);
      }
      part.graph.close_state();
      part.owners.push_back(game_.owners[state]);
      part.targets.push_back(is_infinite(state));
    }
    part.graph.close_state();
    part.owners.push_back(Player::maximizer);
    part.targets.push_back(true);
    return part;
  }

  void search(std::uint32_t mec) {
    meter_.add(mecs_[mec].size());
    if (!earns_inside(mec)) return;
    LocalGame part = cut_out(mec);
    const WinningRegions found =
        find_prob0_and_prob1({part.graph, Predecessors(part.graph), part.owners, Player::maximizer,
                              part.targets, std::move(part.barred), std::move(part.recurring)},
                             meter_);
    std::vector<State> won;
    for (const State state : mecs_[mec]) {
      const State local = place_[state];
      const bool is_won = found.qualitative.value_classes[local] == ValueClass::one;
      if (is_infinite(state)) continue;
      if (is_won) won.push_back(state);
      if (is_won != game_.is_maximizer(state)) continue;
      const Action chosen = is_won ? found.qualitative.choices[local] : found.avoiding[local];
      result_.choices[state] = graph_.first_action[state] + chosen - part.graph.first_action[local];
    }
    if (!won.empty()) attract(std::move(won));
  }

  /// These states are infinite, and so are those from which Maximizer can force a positive
  /// probability of them.
  void attract(std::vector<State> states) {
    if (is_risky_.empty()) {
      is_risky_.assign(graph_.action_count(), false);
      for (const State state : graph_.states())
        safe_actions_.push_back(game_.is_maximizer(state) ? 1 : graph_.actions(state).size());
    }
    for (const State state : states) result_.value_classes[state] = ValueClass::infinite;
    predecessors_.search_back(states, safe_actions_, meter_, [&](State state, Action action) {
      if (result_.value_classes[state] != ValueClass::unknown || is_risky_[action]) return;
      is_risky_[action] = true;
      if (const std::uint32_t mec = mec_of_[state]; mec != none && !is_waiting_[mec]) {
        is_waiting_[mec] = true;
        waiting_.push_back(mec);
      }
      if (--safe_actions_[state] > 0) return;
      result_.value_classes[state] = ValueClass::infinite;
      result_.choices[state] = action;
      states.push_back(state);
    });
  }

  /// Replaces each choice that may lead to an infinite state. Those were not fixed by a MEC's
  /// search, so any safe action keeps the value finite.
  void avoid_risks() {
    for (const State state : graph_.states()) {
      if (result_.value_classes[state] != ValueClass::unknown) continue;
      for (const Action action : graph_.actions(state)) {
        if (is_risky_[result_.choices[state]]) result_.choices[state] = action;
      }
    }
  }

  const GameData& game_;
  const Graph& graph_;
  const Predecessors& predecessors_;
  const Monitor& monitor_;
  WorkMeter meter_;
  std::vector<bool> earns_;
  Qualitative result_;

  StateGroups mecs_;
  std::vector<std::uint32_t> mec_of_;
  /// Each state's number in its MEC.
  std::vector<State> place_;
  std::deque<std::uint32_t> waiting_;
  std::vector<bool> is_waiting_;

  /// The actions that may lead to an infinite state; empty until there is one.
  std::vector<bool> is_risky_;
  std::vector<std::uint32_t> safe_actions_;
};

}  // namespace

Qualitative analyze_reachability_reward(const GameData& game, const Predecessors& predecessors,
                                        const Monitor& monitor) {
  WorkMeter meter(monitor);
  ReachabilityGame to_target{game.graph, predecessors, game.owners, Player::minimizer,
                             game.property.targets};
  auto [result, avoiding] = find_prob0_and_prob1(to_target, meter);
  to_target.barred = earning_actions(game);
  const Qualitative for_free = find_prob0_and_prob1(to_target, meter).qualitative;
  for (const State state : game.graph.states()) {
    ValueClass& value_class = result.value_classes[state];
    if (value_class != ValueClass::one) {
      value_class = ValueClass::infinite;
      if (game.is_maximizer(state)) result.choices[state] = avoiding[state];
    } else if (for_free.value_classes[state] == ValueClass::one) {
      value_class = ValueClass::zero;
      result.choices[state] = for_free.choices[state];
    } else {
      value_class = ValueClass::unknown;
    }
  }
  return std::move(result);
}

Qualitative analyze_total_reward(const GameData& game, const Predecessors& predecessors,
                                 const Monitor& monitor) {
  return TotalRewardAnalysis(game, predecessors, monitor).run();
}

}  // namespace ssggen
