// Strongly connected components: Tarjan's algorithm with an explicit stack.
#pragma once

#include <algorithm>

#include "core/graph.hpp"
#include "core/slices.hpp"

namespace ssggen {

/// Can be run many times on parts of one graph, each at a cost linear in that part.
class SccFinder {
 public:
  explicit SccFinder(std::uint32_t state_count)
      : rank_(state_count, finished), is_unseen_(state_count, false) {}

  /// Calls `emit` with each SCC among `states`, those that are led to first. `expand(state, visit)`
  /// must call `visit` with each successor. Within an SCC, the states come in the order in which
  /// the search left them.
  template <class States, class Expand, class Emit>
  void run(const States& states, Expand expand, Emit emit) {
    for (const State state : states) is_unseen_[state] = true;
    path_.reserve(states.size());
    left_.reserve(states.size());
    next_rank_ = 0;
    for (const State root : states) {
      if (is_unseen_[root]) enter(root, expand);
      while (!path_.empty()) {
        if (waiting_.size() == path_.back().waiting_before) {
          leave(emit);
          continue;
        }
        const State next = waiting_.back();
        waiting_.pop_back();
        // A successor that was seen meanwhile is a descendant, whose lowest rank is counted
        // already.
        if (is_unseen_[next]) enter(next, expand);
      }
    }
  }

 private:
  static constexpr std::uint32_t finished = none;

  struct Visit {
    State state;
    std::uint32_t rank;
    std::uint32_t lowest;
    std::uint32_t waiting_before;
    std::uint32_t left_before;
  };

  /// Reads all edges at once: by the time the search returns, they would have left the cache.
  template <class Expand>
  void enter(State state, Expand& expand) {
    const std::uint32_t rank = rank_[state] = next_rank_++;
    const std::uint32_t waiting_before = size32(waiting_);
    std::uint32_t lowest = rank;
    is_unseen_[state] = false;
    expand(state, [&](State next) {
      if (is_unseen_[next]) {
        waiting_.push_back(next);
      } else {
        lowest = std::min(lowest, rank_[next]);
      }
    });
    std::reverse(waiting_.begin() + waiting_before, waiting_.end());
    path_.push_back({state, rank, lowest, waiting_before, size32(left_)});
  }

  template <class Emit>
  void leave(Emit& emit) {
    const Visit done = path_.back();
    path_.pop_back();
    left_.push_back(done.state);
    if (done.lowest < done.rank) {
      path_.back().lowest = std::min(path_.back().lowest, done.lowest);
      return;
    }
    const auto component = std::span<const State>(left_).subspan(done.left_before);
    for (const State member : component) rank_[member] = finished;
    emit(component);
    left_.resize(done.left_before);
  }

  std::vector<std::uint32_t> rank_;
  std::vector<bool> is_unseen_;
  std::uint32_t next_rank_ = 0;
  std::vector<Visit> path_;
  /// The successors that the states on the path have yet to try.
  std::vector<State> waiting_;
  std::vector<State> left_;
};

/// The SCCs of the whole graph. Each comes after all that it leads to.
StateGroups find_sccs(const Graph& graph, const Monitor& monitor);
/// The same for the subgraph on `states`.
StateGroups find_sccs(const Graph& graph, std::span<const State> states, const Monitor& monitor);

/// `starts`, and the states that they lead to through those that `may_enter` accepts, in ascending
/// order.
template <class Filter>
std::vector<State> reachable_from(const Graph& graph, const std::vector<State>& starts,
                                  Filter may_enter, const Monitor& monitor = {}) {
  WorkMeter meter(monitor);
  std::vector<State> found = starts;
  StateSet is_found = set_of(starts, graph.state_count());
  for (std::size_t done = 0; done < found.size();) {
    graph.prefetch_ahead(found, done);
    meter.add(1);
    for (const State next : graph.all_successors(found[done++])) {
      if (is_found[next] || !may_enter(next)) continue;
      found.push_back(next);
      is_found[next] = true;
    }
  }
  return members_of(is_found);
}

/// For each SCC, the number of SCCs on the longest chain that starts with it.
std::vector<std::uint32_t> chain_lengths(const Graph& graph, const StateGroups& sccs);

}  // namespace ssggen
