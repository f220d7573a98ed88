#include "solver/proving/tilted/plateaus.hpp"

#include "core/graph_analysis/sccs.hpp"

namespace ssggen {

std::optional<Merging> find_plateaus(const Subgame& game, const PlateauSearch& search) {
  // A smaller plateau is left soon enough that a smaller tilt copes with it.
  constexpr std::size_t fewest_states = 8;
  const Graph& graph = game.graph;
  const std::vector<Fixed>& values = search.values;
  Merging merging{search.chooser};
  // Rewards have no best value, and their error counts from 0.
  Fixed worst = 0;
  if (!game.has_rewards()) {
    auto [of_worst, of_best] = std::minmax_element(values.begin() + game.inner_count, values.end());
    if (search.chooser == Player::minimizer) std::swap(of_worst, of_best);
    worst = *of_worst;
    merging.best_exit = static_cast<State>(of_best - values.begin());
  }

  std::vector<bool> is_flat(graph.action_count(), false);
  std::vector<State> candidates;
  for (const State state : game.inner()) {
    const Fixed own = values[state];
    if (merging.best_exit != none && magnitude(own - values[merging.best_exit]) <= search.margin) {
      merging.conceded.push_back(state);
      continue;
    }
    if (search.flatness == 0) continue;
    const auto slack = static_cast<Fixed>(search.flatness * units_of(magnitude(own - worst)));
    bool has_flat_action = false;
    for (const Action action : graph.actions(state)) {
      if (!search.usable[action] ||
          !std::ranges::all_of(graph.successors_of(action),
                               [&](State next) { return magnitude(values[next] - own) <= slack; }))
        continue;
      is_flat[action] = has_flat_action = true;
    }
    if (has_flat_action) candidates.push_back(state);
  }
  std::size_t largest = merging.conceded.size();
  SccFinder(graph.state_count())
      .run(
          candidates,
          [&](State state, auto visit) {
            for (const Action action : graph.actions(state)) {
              if (is_flat[action]) std::ranges::for_each(graph.successors_of(action), visit);
            }
          },
          [&](std::span<const State> component) {
            if (component.size() > 1) merging.groups.add(component);
            largest = std::max(largest, component.size());
          });
  return largest >= fewest_states ? std::optional(std::move(merging)) : std::nullopt;
}

}  // namespace ssggen
