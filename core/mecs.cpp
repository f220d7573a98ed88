// Candidates are split into SCCs, and lose the actions that leave them, until nothing changes.
// On its own that is quadratic where each split frees just one small piece. So after a loss, short
// searches from the states that lost an action split such pieces off without a pass over the rest.
#include "core/mecs.hpp"

#include <array>

#include "core/sccs.hpp"

namespace ssggen {
namespace {

class MecSearch {
 public:
  MecSearch(const GameGraph& graph, const Predecessors& predecessors)
      : graph_(graph),
        predecessors_(predecessors),
        starts_(graph.transition_starts()),
        finder_(graph.state_count()),
        is_current_(graph.state_count(), false),
        actions_left_(graph.state_count(), 0),
        is_live_(graph.action_count(), false),
        live_successors_(graph.transition_count(), none),
        is_seen_(graph.state_count(), false) {}

  StateGroups run(std::span<const State> states, const std::vector<bool>& allowed) && {
    for (const State state : states) {
      for (const Action action : graph_.actions(state)) {
        if (!allowed.empty() && !allowed[action]) continue;
        is_live_[action] = true;
        ++actions_left_[state];
        for (const Transition edge : graph_.transitions(action)) {
          live_successors_[edge] = graph_.successors[edge];
        }
      }
    }
    split_into_sccs(states);
    std::vector<State> candidate;
    while (pending_.count() > 0) {
      const auto last = pending_[pending_.count() - 1];
      candidate.assign(last.begin(), last.end());
      pending_.first.pop_back();
      pending_.members.resize(pending_.first.back());
      refine(candidate);
    }
    return std::move(mecs_);
  }

 private:
  static constexpr std::size_t shortest_search = 16;
  static constexpr std::size_t search_levels = 24;

  void split_into_sccs(std::span<const State> states) {
    finder_.run(
        states,
        [&](State state) {
          return IndexRange{starts_[state], starts_[state + 1]};
        },
        [&](Transition edge) { return live_successors_[edge]; },
        [&](std::span<const State> component) {
          for (const State state : component) is_current_[state] = false;
          pending_.add(component);
        });
  }

  /// Takes a strongly connected candidate.
  void refine(std::vector<State>& candidate) {
    for (const State state : candidate) is_current_[state] = true;
    // In a large candidate, the search's order would miss the caches at every state.
    if (candidate.size() >= fewest_uncached_states) std::sort(candidate.begin(), candidate.end());
    for (const State state : candidate) {
      if (actions_left_[state] == 0) dropped_.push_back(state);
      for (const Action action : graph_.actions(state)) {
        if (is_live_[action] && leaves_current(action)) remove_action(state, action);
      }
    }
    if (dropped_.empty() && (candidate.size() == 1 || to_search_[0].empty())) {
      mecs_.add(candidate);
      for (const State state : candidate) is_current_[state] = false;
    } else {
      cut_off_dropped();
      peel(candidate.size());
      std::erase_if(candidate, [&](State state) { return !is_current_[state]; });
      split_into_sccs(candidate);
    }
    for (auto& level : to_search_) level.clear();
  }

  bool leaves_current(Action action) const {
    const auto successors = graph_.successors_of(action);
    return std::any_of(successors.begin(), successors.end(),
                       [&](State next) { return !is_current_[next]; });
  }

  void remove_action(State state, Action action) {
    is_live_[action] = false;
    bool had_inner_edge = false;
    for (const Transition edge : graph_.transitions(action)) {
      had_inner_edge = had_inner_edge || is_current_[live_successors_[edge]];
      live_successors_[edge] = none;
    }
    if (--actions_left_[state] == 0) {
      dropped_.push_back(state);
    } else if (had_inner_edge || is_cutting_) {
      to_search_[0].push_back(state);
    }
  }

  /// Removes the actions into the dropped states, and so on.
  void cut_off_dropped() {
    is_cutting_ = true;
    // In order of arrival, so that the next ones are known and can be fetched ahead.
    for (std::size_t done = 0; done < dropped_.size();) {
      if (done + 8 < dropped_.size())
        __builtin_prefetch(predecessors_.of(dropped_[done + 8]).data());
      const State gone = dropped_[done++];
      is_current_[gone] = false;
      for (const auto [state, action] : predecessors_.of(gone)) {
        if (is_live_[action] && is_current_[state]) remove_action(state, action);
      }
    }
    dropped_.clear();
    is_cutting_ = false;
  }

  /// Splits off closed pieces, shortest searches first, until searches that found nothing have
  /// cost a fraction of a full pass.
  void peel(std::size_t candidate_size) {
    std::size_t wasted = 0;
    for (std::size_t level = 0; level < search_levels;) {
      if (to_search_[level].empty()) {
        ++level;
        continue;
      }
      const std::size_t limit = shortest_search << level;
      if (wasted + limit > candidate_size / 4) return;
      const State start = to_search_[level].back();
      to_search_[level].pop_back();
      if (!is_current_[start]) continue;
      if (find_closed_piece(start, limit)) {
        split_into_sccs(piece_);
        dropped_ = piece_;
        cut_off_dropped();
        level = 0;
      } else {
        wasted += limit;
        if (level + 1 < search_levels) to_search_[level + 1].push_back(start);
      }
    }
  }

  bool find_closed_piece(State start, std::size_t limit) {
    piece_.assign(1, start);
    is_seen_[start] = true;
    std::size_t expanded = 0;
    for (; expanded < piece_.size() && piece_.size() <= limit; ++expanded) {
      for (const Transition edge : graph_.all_transitions(piece_[expanded])) {
        const State next = live_successors_[edge];
        if (next == none || is_seen_[next]) continue;
        is_seen_[next] = true;
        piece_.push_back(next);
      }
    }
    for (const State state : piece_) is_seen_[state] = false;
    return expanded == piece_.size();
  }

  const GameGraph& graph_;
  const Predecessors& predecessors_;
  std::vector<Transition> starts_;
  SccFinder finder_;
  /// Marks the candidate that is being refined.
  std::vector<bool> is_current_;
  std::vector<std::uint32_t> actions_left_;
  std::vector<bool> is_live_;
  std::vector<State> live_successors_;
  std::vector<bool> is_seen_;
  bool is_cutting_ = false;
  std::vector<State> dropped_;
  std::vector<State> piece_;
  std::array<std::vector<State>, search_levels> to_search_;
  StateGroups pending_;
  StateGroups mecs_;
};

}  // namespace

StateGroups find_mecs(const GameGraph& graph, const Predecessors& predecessors,
                      std::span<const State> states, const std::vector<bool>& allowed) {
  return MecSearch(graph, predecessors).run(states, allowed);
}

}  // namespace ssggen
