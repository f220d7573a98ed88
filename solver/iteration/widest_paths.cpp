#include "solver/iteration/widest_paths.hpp"

#include <algorithm>

namespace ssggen {

WidestPaths::WidestPaths(const Subgame& game, double zero)
    : game_(game),
      zero_(zero),
      predecessors_(game.graph),
      narrowest_(zero),
      buckets_per_unit_(game.inner_count),
      first_in_bucket_(game.inner_count + 1, none) {}

void WidestPaths::add(double width, State state) {
  const auto bucket = static_cast<std::size_t>(
      std::clamp<double>((width - narrowest_) * buckets_per_unit_, 0, game_.inner_count));
  if (bucket < open_bucket_) {
    entries_.push_back({width, state, first_in_bucket_[bucket]});
    first_in_bucket_[bucket] = size32(entries_) - 1;
    return;
  }
  heap_.push_back({width, state, none});
  std::push_heap(heap_.begin(), heap_.end());
}

void WidestPaths::expand(Entry entry, const std::vector<double>& of_actions,
                         std::vector<double>& widths) {
  level_.assign(1, entry.state);
  for (std::size_t done = 0; done < level_.size(); ++done) {
    const auto edges = predecessors_.of(level_[done]);
    if (widened_.size() < edges.size()) widened_.resize(edges.size());
    // Whether an edge widens its state cannot be predicted, so this loop does not branch on it.
    std::size_t count = 0;
    for (const auto [state, action] : edges) {
      const double through = std::min(entry.width, of_actions[action]);
      widened_[count] = state;
      count += through > widths[state] ? 1 : 0;
      widths[state] = std::max(widths[state], through);
    }
    for (const State state : std::span(widened_).first(count))
      widths[state] == entry.width ? level_.push_back(state) : add(widths[state], state);
  }
}

void WidestPaths::find(const std::vector<double>& of_actions, std::vector<double>& widths) {
  std::fill_n(widths.begin(), game_.inner_count, zero_);
  entries_.clear();
  open_bucket_ = first_in_bucket_.size();
  for (const State exit : game_.exits()) add(widths[exit], exit);
  while (open_bucket_-- > 0) {
    for (std::uint32_t at = first_in_bucket_[open_bucket_]; at != none; at = entries_[at].next) {
      if (entries_[at].width == widths[entries_[at].state]) heap_.push_back(entries_[at]);
    }
    first_in_bucket_[open_bucket_] = none;
    std::make_heap(heap_.begin(), heap_.end());
    while (!heap_.empty()) {
      std::pop_heap(heap_.begin(), heap_.end());
      const Entry entry = heap_.back();
      heap_.pop_back();
      if (entry.width == widths[entry.state]) expand(entry, of_actions, widths);
    }
  }
  const auto [least, most] = std::ranges::minmax(std::span(widths).first(game_.inner_count));
  narrowest_ = least;
  buckets_per_unit_ = game_.inner_count / std::max(most - least, 1e-100);
}

}  // namespace ssggen
