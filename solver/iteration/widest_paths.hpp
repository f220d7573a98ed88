#pragma once

#include "core/predecessors.hpp"
#include "solver/subgame.hpp"

namespace ssggen {

/// Dijkstra's search back from the exits, for the path whose narrowest action is widest.
///
/// One heap for all states would take most of the time. So they wait in buckets by width, and only
/// the widest bucket is kept as a heap.
class WidestPaths {
 public:
  /// No width is below `zero`, or much above one more.
  WidestPaths(const Subgame& game, double zero);

  /// `widths` comes with those of the exits.
  void find(const std::vector<double>& of_actions, std::vector<double>& widths);

 private:
  struct Entry {
    double width;
    State state;
    /// In the same bucket.
    std::uint32_t next;

    bool operator<(const Entry& other) const { return width < other.width; }
  };

  void add(double width, State state);
  void expand(Entry entry, const std::vector<double>& of_actions, std::vector<double>& widths);

  const Subgame& game_;
  double zero_;
  Predecessors predecessors_;
  /// The buckets are spread over the widths that the last search found.
  double narrowest_;
  double buckets_per_unit_;
  std::vector<std::uint32_t> first_in_bucket_;
  std::vector<Entry> entries_;
  std::size_t open_bucket_ = 0;
  std::vector<Entry> heap_;
  /// As wide as the state at hand, so that they need no order.
  std::vector<State> level_;
  std::vector<State> widened_;
};

}  // namespace ssggen
