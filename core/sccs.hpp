// Strongly connected components: Tarjan's algorithm with an explicit stack.
#pragma once

#include <algorithm>

#include "core/game_graph.hpp"

namespace ssggen {

/// Can be run many times on parts of one graph, each at a cost linear in that part.
class SccFinder {
 public:
  explicit SccFinder(std::uint32_t state_count) : rank_(state_count, finished) {}

  /// Calls `emit` with each SCC among `states`, those that are led to first. `edges(state)` gives a
  /// range of indices, and `follow(index)` the state that an edge leads to, or `none` to skip it.
  /// Within an SCC, the states come in the order in which the search left them.
  template <class States, class Edges, class Follow, class Emit>
  void run(const States& states, Edges edges, Follow follow, Emit emit) {
    for (const State state : states) rank_[state] = unseen;
    std::uint32_t next_rank = 1;
    const auto enter = [&](State state) {
      rank_[state] = next_rank;
      path_.push_back({state, edges(state), next_rank++, size32(left_)});
      if (rank_.size() < fewest_uncached_states) return;
      for (const std::uint32_t edge : path_.back().edges) {
        if (const State next = follow(edge); next != none) __builtin_prefetch(&rank_[next]);
      }
    };
    for (const State root : states) {
      if (rank_[root] == unseen) enter(root);
      while (!path_.empty()) {
        Visit& visit = path_.back();
        if (const State next = next_unseen(visit, follow); next != none) {
          enter(next);
          continue;
        }
        const Visit done = visit;
        path_.pop_back();
        left_.push_back(done.state);
        if (done.lowest < rank_[done.state]) {
          path_.back().lowest = std::min(path_.back().lowest, done.lowest);
          continue;
        }
        const auto component = std::span<const State>(left_).subspan(done.left_before);
        for (const State member : component) rank_[member] = finished;
        emit(component);
        left_.resize(done.left_before);
      }
    }
  }

 private:
  static constexpr std::uint32_t unseen = 0;
  static constexpr std::uint32_t finished = none;

  struct Visit {
    State state;
    IndexRange edges;
    std::uint32_t lowest;
    std::uint32_t left_before;
  };

  template <class Follow>
  State next_unseen(Visit& visit, Follow& follow) const {
    while (!visit.edges.empty()) {
      const State next = follow(visit.edges.first++);
      if (next == none) continue;
      if (rank_[next] == unseen) return next;
      visit.lowest = std::min(visit.lowest, rank_[next]);
    }
    return none;
  }

  std::vector<std::uint32_t> rank_;
  std::vector<Visit> path_;
  std::vector<State> left_;
};

/// The SCCs of the whole graph. Each comes after all that it leads to.
StateGroups find_sccs(const GameGraph& graph);
/// The same for the subgraph on `states`.
StateGroups find_sccs(const GameGraph& graph, std::span<const State> states);

/// `start`, and the states that it leads to through those that `may_enter` accepts.
template <class Filter>
std::vector<State> reachable_from(const GameGraph& graph, State start, Filter may_enter) {
  std::vector<State> found = {start};
  std::vector<bool> is_found(graph.state_count(), false);
  is_found[start] = true;
  for (std::size_t done = 0; done < found.size();) {
    for (const State next : graph.all_successors(found[done++])) {
      if (!is_found[next] && may_enter(next)) found.push_back(next);
      is_found[next] = true;
    }
  }
  return found;
}

/// For each SCC, the number of SCCs on the longest chain that starts with it.
std::vector<std::uint32_t> chain_lengths(const GameGraph& graph, const StateGroups& sccs);

}  // namespace ssggen
