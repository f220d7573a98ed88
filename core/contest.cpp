// Chance 0: the runner cannot force a positive chance of progress, which is a target or a recurring
// action. Chance 1: what is left after removing, again and again, the states from which that holds,
// with all that the spoiler can drag towards them. Each removal tends to expose a new trap right
// beside it, so traps are first looked for in a growing neighbourhood; only the last round has to
// cover the whole game.
#include "core/contest.hpp"

#include <algorithm>

#include "core/slices.hpp"

namespace ssggen {
namespace {

class GraphAnalysis {
 public:
  GraphAnalysis(const Contest& contest, const Monitor& monitor)
      : contest_(contest),
        monitor_(monitor),
        graph_(contest.graph),
        predecessors_(contest.predecessors),
        is_removed_(graph_.state_count(), false),
        is_unsafe_(contest.barred),
        safe_actions_(graph_.state_count()),
        waiting_for_(graph_.state_count(), 0),
        makes_progress_(graph_.action_count(), false),
        choices_(graph_.first_action.begin(), graph_.first_action.end() - 1),
        spoiling_(choices_) {
    is_unsafe_.resize(graph_.action_count(), false);
    for (const State state : graph_.states()) {
      safe_actions_[state] = is_runner(state) ? graph_.actions(state).size() : 1;
      if (contest.barred.empty() || !is_runner(state)) continue;
      for (const Action action : graph_.actions(state))
        safe_actions_[state] -= is_unsafe_[action] ? 1 : 0;
    }
  }

  ContestResult find_chances() && {
    Qualitative result = find_zeros();
    choose_spoiling_actions();
    return {std::move(result), std::move(spoiling_)};
  }

  ContestResult run() && {
    Qualitative result = find_zeros();
    while (!trap_.empty()) {
      remove_trap();
      if (find_trap_nearby()) continue;
      take_all_left();
      find_trap();
    }
    for (const State state : graph_.states()) {
      if (is_removed_[state]) continue;
      result.verdicts[state] = Verdict::one;
      result.choices[state] = choices_[state];
    }
    return {std::move(result), std::move(spoiling_)};
  }

 private:
  Qualitative find_zeros() {
    Qualitative result;
    result.verdicts.assign(graph_.state_count(), Verdict::unknown);
    take_all_left();
    find_trap();
    for (const State state : trap_) result.verdicts[state] = Verdict::zero;
    for (const State state : trap_) choose_action_that_stays(state, result.verdicts);
    result.choices = choices_;
    return result;
  }

  bool is_runner(State state) const { return contest_.owners[state] == contest_.runner; }
  bool is_open(State state) const { return !is_removed_[state] && !contest_.targets[state]; }

  void add_to_region(State state) {
    waiting_for_[state] = is_runner(state) ? 1 : graph_.actions(state).size();
    region_.push_back(state);
  }

  void take_all_left() {
    region_.clear();
    for (const State state : graph_.states()) {
      if (is_open(state)) add_to_region(state);
    }
  }

  /// Finds the states of the region where the spoiler can keep the play inside it, if the runner
  /// takes only safe actions. Exactly the states of the region wait for something.
  void find_trap() {
    check_before_pass(region_.size(), monitor_);
    const bool has_recurring = !contest_.recurring.empty();
    exits_.clear();
    for (const State state : region_) {
      for (const Action action : graph_.actions(state)) {
        makes_progress_[action] = false;
        if (is_unsafe_[action]) continue;
        bool may_leave = has_recurring && contest_.recurring[action];
        for (const State next : graph_.successors_of(action)) may_leave |= waiting_for_[next] == 0;
        if (may_leave) exits_.push_back({state, action});
      }
    }
    escaped_.clear();
    for (const auto [state, action] : exits_) note_progress(state, action);
    // Breadth first, so that the runner's choices take short ways.
    predecessors_.search_back(escaped_, waiting_for_,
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

  void choose_spoiling_actions() {
    for (const State state : trap_) {
      for (const Action action : is_runner(state) ? IndexRange() : graph_.actions(state)) {
        if (!makes_progress_[action]) spoiling_[state] = action;
      }
    }
  }

  void remove_trap() {
    choose_spoiling_actions();
    weakened_.clear();
    for (const State state : trap_) is_removed_[state] = true;
    predecessors_.search_back(trap_, safe_actions_, [&](State state, Action action) {
      if (!is_open(state) || is_unsafe_[action]) return;
      is_unsafe_[action] = true;
      if (--safe_actions_[state] > 0) return weakened_.push_back(state);
      spoiling_[state] = action;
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

  void choose_action_that_stays(State state, const std::vector<Verdict>& verdicts) {
    for (const Action action : graph_.actions(state)) {
      const auto successors = graph_.successors_of(action);
      if (std::all_of(successors.begin(), successors.end(),
                      [&](State next) { return verdicts[next] == Verdict::zero; })) {
        choices_[state] = action;
        return;
      }
    }
  }

  const Contest& contest_;
  const Monitor& monitor_;
  const Graph& graph_;
  const Predecessors& predecessors_;
  std::vector<bool> is_removed_;
  /// An action is unsafe if it may lead to a removed state, or is barred.
  std::vector<bool> is_unsafe_;
  /// How many more must turn unsafe for the state to be removed.
  std::vector<std::uint32_t> safe_actions_;
  std::vector<std::uint32_t> waiting_for_;
  std::vector<bool> makes_progress_;
  std::vector<Action> choices_;
  std::vector<Action> spoiling_;
  std::vector<State> region_;
  std::vector<Predecessors::Edge> exits_;
  std::vector<State> escaped_;
  std::vector<State> trap_;
  std::vector<State> weakened_;
};

}  // namespace

ContestResult decide(const Contest& contest, const Monitor& monitor) {
  return GraphAnalysis(contest, monitor).run();
}

ContestResult decide_chances(const Contest& contest, const Monitor& monitor) {
  return GraphAnalysis(contest, monitor).find_chances();
}

}  // namespace ssggen
