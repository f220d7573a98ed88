#include "solver/iteration/deflation.hpp"

#include "core/graph_analysis/mecs.hpp"
#include "solver/expectation.hpp"

namespace ssggen {
namespace {

/// Marks Minimizer's actions in `states` as allowed if they are best by the lower bound, and the
/// others as not. True if a mark has changed.
bool allow_best_replies(const Subgame& game, std::span<const State> states, BoundView lower,
                        std::vector<bool>& allowed) {
  bool has_changed = false;
  std::vector<double> action_values;
  for (const State state : states) {
    const IndexRange actions = game.graph.actions(state);
    if (game.is_maximizer(state) || actions.size() == 1) continue;
    action_values.clear();
    for (const Action action : actions) action_values.push_back(expectation(game, action, lower));
    const double least = *std::min_element(action_values.begin(), action_values.end());
    for (const Action action : actions) {
      const bool is_best = action_values[action - actions.first] == least;
      if (allowed[action] == is_best) continue;
      allowed[action] = is_best;
      has_changed = true;
    }
  }
  return has_changed;
}

}  // namespace

Deflator::Deflator(const Subgame& game, double zero, Counters& counters, const Monitor& monitor)
    : game_(game),
      counters_(counters),
      monitor_(monitor),
      zero_(zero),
      upward_(outward(game, zero, 1)),
      predecessors_(game.graph),
      members_(find_mecs(game.graph, predecessors_, game.inner_states(), monitor).members),
      allowed_(game.graph.action_count(), true) {
  std::sort(members_.begin(), members_.end());
  for (const State state : members_) {
    const std::size_t transitions = game.graph.all_successors(state).size();
    member_transitions_ += transitions;
    if (game.is_maximizer(state) || game.graph.actions(state).size() == 1) continue;
    deciders_.push_back(state);
    decider_transitions_ += transitions;
  }
}

void Deflator::guess(BoundView lower) {
  if (members_.empty()) return;
  if (allow_best_replies(game_, deciders_, lower, allowed_) || !has_guessed_) find_candidates();
  has_guessed_ = true;
  add_count(counters_, "work", decider_transitions_);
}

void Deflator::find_candidates() {
  const Graph& graph = game_.graph;
  candidates_ = find_mecs(graph, predecessors_, members_, monitor_, allowed_);
  const std::vector<std::uint32_t> candidate_of = candidates_.group_of_states(graph.state_count());
  exits_ = {};
  // At the least, the search reads them forwards and backwards, and then come the exits.
  add_count(counters_, "work", 3 * member_transitions_);
  deflation_work_ = candidates_.members.size();
  std::vector<Action> leaving;
  for (const std::uint32_t candidate : candidates_.groups()) {
    leaving.clear();
    for (const State state : candidates_[candidate]) {
      if (!game_.is_maximizer(state)) continue;
      for (const Action action : graph.actions(state)) {
        if (!stays_in_group(graph, action, candidate_of, candidate)) leaving.push_back(action);
      }
    }
    exits_.add(leaving);
    for (const Action action : leaving) deflation_work_ += graph.transitions(action).size();
  }
}

double Deflator::deflate(BoundView upper) const {
  if (deflation_work_ > 0) add_count(counters_, "work", deflation_work_);
  double largest_drop = 0;
  for (const std::uint32_t candidate : candidates_.groups()) {
    double best_exit = zero_;
    for (const Action action : exits_[candidate])
      best_exit = std::max(best_exit, upward_(expectation(game_, action, upper)));
    for (const State state : candidates_[candidate]) {
      largest_drop = std::max(largest_drop, upper[state] - best_exit);
      upper[state] = std::min(upper[state], best_exit);
    }
  }
  return largest_drop;
}

}  // namespace ssggen
