// Candidates are split into SCCs, and lose the actions that leave them, until nothing changes.
// On its own that is quadratic where each split frees just one small piece. So after a loss, short
// searches from the states that lost an action split such pieces off without a pass over the rest.
#include "core/graph_analysis/mecs.hpp"

#include <array>

#include "core/graph_analysis/sccs.hpp"
#include "core/slices.hpp"

namespace ssggen {
namespace {

class MecSearch {
 public:
  MecSearch(const Graph& graph, const Predecessors& predecessors, const Monitor& monitor)
      : meter_(monitor),
        graph_(graph),
        predecessors_(predecessors),
        finder_(graph.state_count()),
        is_current_(graph.state_count(), false),
        actions_left_(graph.state_count(), 0),
        is_live_(graph.action_count(), false),
        is_seen_(graph.state_count(), false) {}

  StateGroups run(std::span<const State> states, const std::vector<bool>& allowed) && {
    for (const State state : states) {
      for (const Action action : graph_.actions(state)) {
        if (!allowed.empty() && !allowed[action]) continue;
        is_live_[action] = true;
        ++actions_left_[state];
      }
    }
    // Where most actions may leave the states, this leaves little for the search of SCCs.
    std::vector<State> candidate(states.begin(), states.end());
    remove_leaving_actions(candidate);
    cut_off_dropped();
    split_what_is_left(candidate);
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

  template <class Visit>
  void for_live_successors(State state, Visit visit) {
    meter_.add(graph_.all_transitions(state).size());
    for (const Action action : graph_.actions(state)) {
      if (!is_live_[action]) continue;
      for (const State next : graph_.successors_of(action)) visit(next);
    }
  }

  void split_into_sccs(std::span<const State> states) {
    finder_.run(
        states, [&](State state, auto visit) { for_live_successors(state, visit); },
        [&](std::span<const State> component) {
          for (const State state : component) is_current_[state] = false;
          pending_.add(component);
        });
  }

  void split_what_is_left(std::vector<State>& candidate) {
    std::erase_if(candidate, [&](State state) { return !is_current_[state]; });
    split_into_sccs(candidate);
    for (auto& level : to_search_) level.clear();
  }

  /// Takes a strongly connected candidate.
  void refine(std::vector<State>& candidate) {
    remove_leaving_actions(candidate);
    if (dropped_.empty() && (candidate.size() == 1 || to_search_[0].empty())) {
      mecs_.add(candidate);
      for (const State state : candidate) is_current_[state] = false;
      to_search_[0].clear();
      return;
    }
    cut_off_dropped();
    peel(candidate.size());
    split_what_is_left(candidate);
  }

  /// Makes the candidate the current one.
  void remove_leaving_actions(std::span<const State> candidate) {
    for (const State state : candidate) is_current_[state] = true;
    for (std::size_t place = 0; place < candidate.size(); ++place) {
      graph_.prefetch_ahead(candidate, place);
      const State state = candidate[place];
      meter_.add(graph_.all_transitions(state).size());
      if (actions_left_[state] == 0) dropped_.push_back(state);
      for (const Action action : graph_.actions(state)) {
        if (!is_live_[action]) continue;
        std::uint32_t inner_edges = 0;
        for (const State next : graph_.successors_of(action))
          inner_edges += is_current_[next] ? 1 : 0;
        if (inner_edges < graph_.transitions(action).size())
          remove_action(state, action, inner_edges);
      }
    }
  }

  void remove_action(State state, Action action, std::uint32_t inner_edges) {
    is_live_[action] = false;
    if (--actions_left_[state] == 0) {
      dropped_.push_back(state);
    } else if (inner_edges > 0) {
      to_search_[0].push_back(state);
    }
  }

  /// Removes the actions into the dropped states, and so on.
  void cut_off_dropped() {
    predecessors_.search_back(dropped_, actions_left_, meter_, [&](State state, Action action) {
      if (is_live_[action] && is_current_[state]) remove_action(state, action, 1);
    });
    for (const State state : dropped_) is_current_[state] = false;
    dropped_.clear();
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
      for_live_successors(piece_[expanded], [&](State next) {
        if (is_seen_[next]) return;
        is_seen_[next] = true;
        piece_.push_back(next);
      });
    }
    for (const State state : piece_) is_seen_[state] = false;
    return expanded == piece_.size();
  }

  WorkMeter meter_;
  const Graph& graph_;
  const Predecessors& predecessors_;

  SccFinder finder_;
  /// Marks the candidate that is being refined.
  std::vector<bool> is_current_;
  std::vector<std::uint32_t> actions_left_;
  std::vector<bool> is_live_;
  std::vector<bool> is_seen_;
  std::vector<State> dropped_;
  std::vector<State> piece_;
  std::array<std::vector<State>, search_levels> to_search_;
  StateGroups pending_;
  StateGroups mecs_;
};

}  // namespace

StateGroups find_mecs(const Graph& graph, const Predecessors& predecessors,
                      std::span<const State> states, const Monitor& monitor,
                      const std::vector<bool>& allowed) {
  return MecSearch(graph, predecessors, monitor).run(states, allowed);
}

}  // namespace ssggen
