// Prob0 is the complement of an attractor: there the reaching player cannot force a positive
// probability of progress, which is a target or a recurring action. Such a set is a trap. Prob1 is
// what is left after removing traps again and again, each with the avoiding player's attractor of
// it. A removal tends to expose a new trap right beside it, so traps are first looked for in a
// growing neighbourhood; only the last round has to cover the whole game.
#include "core/graph_analysis/attractors.hpp"

#include <algorithm>

#include "core/slices.hpp"

namespace ssggen {
namespace {

class AttractorSearch {
 public:
  AttractorSearch(const ReachabilityGame& game, WorkMeter& meter)
      : game_(game),
        meter_(meter),
        graph_(game.graph),
        predecessors_(game.predecessors),
        is_removed_(graph_.state_count(), false),
        is_unsafe_(game.barred),
        safe_actions_(graph_.state_count()),
        waiting_for_(graph_.state_count(), 0),
        makes_progress_(graph_.action_count(), false),
        choices_(graph_.first_action.begin(), graph_.first_action.end() - 1),
        avoiding_(choices_) {
    is_unsafe_.resize(graph_.action_count(), false);
    for (const State state : graph_.states()) {
      safe_actions_[state] = is_reaching(state) ? graph_.actions(state).size() : 1;
      if (game.barred.empty() || !is_reaching(state)) continue;
      for (const Action action : graph_.actions(state))
        safe_actions_[state] -= is_unsafe_[action] ? 1 : 0;
    }
  }

  WinningRegions run_prob0() && {
    Qualitative result = find_zeros();
    choose_avoiding_actions();
    return {std::move(result), std::move(avoiding_)};
  }

  WinningRegions run() && {
    Qualitative result = find_zeros();
    while (!trap_.empty()) {
      remove_trap();
      if (find_trap_nearby()) continue;
      take_all_left();
      find_trap();
    }
    for (const State state : graph_.states()) {
      if (is_removed_[state]) continue;
      result.value_classes[state] = ValueClass::one;
      result.choices[state] = choices_[state];
    }
    return {std::move(result), std::move(avoiding_)};
  }

 private:
  Qualitative find_zeros() {
    Qualitative result;
    result.value_classes.assign(graph_.state_count(), ValueClass::unknown);
    take_all_left();
    find_trap();
    for (const State state : trap_) result.value_classes[state] = ValueClass::zero;
    for (const State state : trap_) choose_action_that_stays(state, result.value_classes);
    result.choices = choices_;
    return result;
  }

  bool is_reaching(State state) const { return game_.owners[state] == game_.reaching_player; }
  bool is_open(State state) const { return !is_removed_[state] && !game_.targets[state]; }

  void add_to_region(State state) {
    waiting_for_[state] = is_reaching(state) ? 1 : graph_.actions(state).size();
    region_.push_back(state);
  }

  void take_all_left() {
    meter_.add(graph_.state_count());
    region_.clear();
    for (const State state : graph_.states()) {
      if (is_open(state)) add_to_region(state);
    }
  }

  /// Finds the states of the region where the avoiding player can keep the play inside it, if the
  /// other takes only safe actions. `waiting_for_` is positive exactly in the region.
  void find_trap() {
    const bool has_recurring = !game_.recurring.empty();
    exits_.clear();
    for (const State state : region_) {
      meter_.add(graph_.all_transitions(state).size());
      for (const Action action : graph_.actions(state)) {
        makes_progress_[action] = false;
        if (is_unsafe_[action]) continue;
        bool may_leave = has_recurring && game_.recurring[action];
        for (const State next : graph_.successors_of(action)) may_leave |= waiting_for_[next] == 0;
        if (may_leave) exits_.push_back({state, action});
      }
    }
    escaped_.clear();
    for (const auto [state, action] : exits_) note_progress(state, action);
    // Breadth first, so that the reaching player's choices take short paths.
    predecessors_.search_back(escaped_, waiting_for_, meter_,
                              [&](State state, Action action) { note_progress(state, action); });
    trap_.clear();
    for (const State state : region_) {
      if (waiting_for_[state] > 0) trap_.push_back(state);
      waiting_for_[state] = 0;
    }
  }

  void note_progress(State state, Action action) {
    if (waiting_for_[state] == 0 || is_unsafe_[action] || makes_progress_[action]) return;
    makes_progress_[action] = true;
    if (--waiting_for_[state] > 0) return;
    choices_[state] = action;
    escaped_.push_back(state);
  }

  void choose_avoiding_actions() {
    for (const State state : trap_) {
      for (const Action action : is_reaching(state) ? IndexRange() : graph_.actions(state)) {
        if (!makes_progress_[action]) avoiding_[state] = action;
      }
    }
  }

  void remove_trap() {
    choose_avoiding_actions();
    weakened_.clear();
    for (const State state : trap_) is_removed_[state] = true;
    predecessors_.search_back(trap_, safe_actions_, meter_, [&](State state, Action action) {
      if (!is_open(state) || is_unsafe_[action]) return;
      is_unsafe_[action] = true;
      if (--safe_actions_[state] > 0) return weakened_.push_back(state);
      avoiding_[state] = action;
      is_removed_[state] = true;
      trap_.push_back(state);
    });
    std::erase_if(weakened_, [&](State state) { return is_removed_[state]; });
  }

  /// Looks around the states that just lost an action.
  bool find_trap_nearby() {
    for (std::size_t limit = 16 + 2 * weakened_.size(); limit < graph_.state_count() / 8;
         limit *= 4) {
      region_.clear();
      const auto visit = [&](State state) {
        if (is_open(state) && waiting_for_[state] == 0) add_to_region(state);
      };
      for (const State state : weakened_) visit(state);
      std::size_t expanded = 0;
      for (; expanded < region_.size() && region_.size() < limit; ++expanded) {
        for (const Action action : graph_.actions(region_[expanded])) {
          if (is_unsafe_[action]) continue;
          for (const State next : graph_.successors_of(action)) visit(next);
        }
      }
      find_trap();
      if (!trap_.empty()) return true;
      if (expanded == region_.size()) break;
    }
    return false;
  }

  void choose_action_that_stays(State state, const std::vector<ValueClass>& value_classes) {
    for (const Action action : graph_.actions(state)) {
      const auto successors = graph_.successors_of(action);
      if (std::all_of(successors.begin(), successors.end(),
                      [&](State next) { return value_classes[next] == ValueClass::zero; })) {
        choices_[state] = action;
        return;
      }
    }
  }

  const ReachabilityGame& game_;
  WorkMeter& meter_;
  const Graph& graph_;
  const Predecessors& predecessors_;
  std::vector<bool> is_removed_;
  /// An action is unsafe if it may lead to a removed state, or is barred.
  std::vector<bool> is_unsafe_;
  /// How many more must turn unsafe for the state to be removed.
  std::vector<std::uint32_t> safe_actions_;
  /// How many more of its actions must make progress for the state to join the attractor.
  std::vector<std::uint32_t> waiting_for_;
  std::vector<bool> makes_progress_;
  std::vector<Action> choices_;
  std::vector<Action> avoiding_;
  std::vector<State> region_;
  std::vector<Predecessors::Edge> exits_;
  std::vector<State> escaped_;
  std::vector<State> trap_;
  std::vector<State> weakened_;
};

}  // namespace

WinningRegions find_prob0_and_prob1(const ReachabilityGame& game, WorkMeter& meter) {
  return AttractorSearch(game, meter).run();
}

WinningRegions find_prob0(const ReachabilityGame& game, WorkMeter& meter) {
  return AttractorSearch(game, meter).run_prob0();
}

}  // namespace ssggen
