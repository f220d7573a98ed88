#include "generator/tailoring/successor_picker.hpp"

#include <numeric>

namespace ssggen::tailoring {

SuccessorPicker::SuccessorPicker(const Sketch& sketch, Locality locality, Random& random)
    : sketch_(sketch), locality_(locality), random_(random) {
  if (locality.radius == 0) return;
  next_outside_.resize(sketch.totals.states + 1);
  std::iota(next_outside_.begin(), next_outside_.end(), 0);
  distances_.assign(sketch.totals.states, sketch.totals.states);
  bring_near(0, 0);
}

State SuccessorPicker::pick(State source, IndexRange range) {
  return locality_.radius > 0   ? pick_far_state(source, range)
         : locality_.window > 0 ? pick_in_window(source, range)
                                : random_.pick(range);
}

State SuccessorPicker::pick_in_window(State source, IndexRange range) {
  const std::uint32_t window = locality_.window;
  const auto up_to = [&](std::uint64_t last) {
    return static_cast<State>(std::min<std::uint64_t>(last, range.last));
  };
  const ValueClass value_class = sketch_.value_class_of(range.first);
  if (sketch_.states[range.first].scc == sketch_.states[source].scc &&
      value_class == sketch_.value_class_of(source)) {
    const State centre = std::clamp(source, range.first, range.last - 1);
    return random_.pick({centre - std::min(window, centre - range.first),
                         up_to(std::uint64_t{centre} + window + 1)});
  }
  // The successor may be in any SCC of the range's first level, within the window from its entry.
  const State level_end = sketch_.level_ends[sketch_.scc_of(range.first).level][value_class];
  const State drawn = random_.pick(
      {range.first,
       up_to(std::max<std::uint64_t>(level_end, std::uint64_t{range.first} + window))});
  const State entry = std::max(range.first, sketch_.scc_of(drawn).states[value_class].first);
  return entry + (drawn - entry) % window;
}

State SuccessorPicker::pick_far_state(State source, IndexRange range) {
  constexpr int candidates = 16;
  // Most transitions lead forward, so early states have the fewest possible predecessors, and are
  // picked first.
  State farthest = first_outside_from(range.first);
  if (farthest >= range.last || distances_[source] >= locality_.radius) {
    farthest = random_.pick(range);
    for (int tried = 1; tried < candidates; ++tried) {
      const State other = random_.pick(range);
      if (distances_[other] > distances_[farthest]) farthest = other;
    }
  }
  bring_near(farthest, distances_[source] + 1);
  return farthest;
}

State SuccessorPicker::first_outside_from(State state) {
  while (next_outside_[state] != state)
    state = next_outside_[state] = next_outside_[next_outside_[state]];
  return state;
}

/// Lowers the state's distance, and propagates that along the successors that the sketch has fixed.
void SuccessorPicker::bring_near(State state, std::uint32_t distance) {
  if (distance >= distances_[state]) return;
  distances_[state] = distance;
  queue_ = {state};
  for (std::size_t done = 0; done < queue_.size(); ++done) {
    const State from = queue_[done];
    if (distances_[from] <= locality_.radius && next_outside_[from] == from) ++next_outside_[from];
    for (Action action = from; action != none; action = sketch_.actions[action].next) {
      for (auto index = sketch_.actions[action].first_fixed; index != none;
           index = sketch_.fixed[index].next) {
        const State next = sketch_.fixed[index].successor;
        // Far beyond the radius it would cost much, and change nothing.
        if (distances_[from] + 1 >=
            std::min<std::uint64_t>(distances_[next], 4UL * locality_.radius))
          continue;
        distances_[next] = distances_[from] + 1;
        queue_.push_back(next);
      }
    }
  }
}

}  // namespace ssggen::tailoring
