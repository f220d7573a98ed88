// The SCCs that matter most, in layers. An edge stands for a path, which may pass SCCs that are not
// drawn.
#include <fmt/format.h>

#include <set>

#include "core/game_data.hpp"
#include "harness/inspecting/pictures.hpp"
#include "report/drawing.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

/// A set of the drawn SCCs, a bit for each.
using DrawnSet = std::uint32_t;
constexpr std::size_t most_drawn_sccs = 20;

/// In the order from the bottom up.
std::vector<std::uint32_t> sccs_to_draw(const GameInterior& interior) {
  const Components& sccs = interior.sccs;
  std::set<std::uint32_t> chosen = {sccs.of_states[interior.game.initial_state()]};
  const auto add = [&](std::uint32_t scc) {
    if (chosen.size() < most_drawn_sccs) chosen.insert(scc);
  };
  const StateSet& targets = interior.game.data().property.targets;
  if (const auto target = std::ranges::find(targets, true); target != targets.end())
    add(sccs.of_states[target - targets.begin()]);
  for (const SlowState& slow : interior.slowest) add(slow.holding_scc);
  // Among very many, an SCC of one state says little.
  for (const std::uint32_t scc : sccs.groups.groups()) {
    if (sccs.groups[scc].size() > 1 || sccs.groups.count() <= most_drawn_sccs) add(scc);
  }
  std::vector<std::uint32_t> drawn;
  std::ranges::copy_if(sccs.bottom_up, std::back_inserter(drawn),
                       [&](std::uint32_t scc) { return chosen.contains(scc); });
  return drawn;
}

/// For each drawn SCC, the drawn ones that it leads to.
std::vector<DrawnSet> reached_by(const std::vector<std::uint32_t>& drawn,
                                 const GameInterior& interior) {
  const Components& sccs = interior.sccs;
  std::vector<DrawnSet> with_itself(sccs.groups.count(), 0);
  std::vector<DrawnSet> reached;
  for (const std::uint32_t scc : sccs.bottom_up) {
    for (const State state : sccs.groups[scc]) {
      for (const State next : interior.game.data().masked_arena().graph.all_successors(state))
        with_itself[scc] |= with_itself[sccs.of_states[next]];
    }
    if (reached.size() == drawn.size() || drawn[reached.size()] != scc) continue;
    reached.push_back(with_itself[scc]);
    with_itself[scc] |= DrawnSet{1} << (reached.size() - 1);
  }
  return reached;
}

Drawing::Node scc_node(const GameInterior& interior, std::uint32_t scc) {
  const Game& game = interior.game;
  const std::span<const State> states = interior.sccs.groups[scc];
  const bool has_mec = std::ranges::any_of(
      states, [&](State state) { return interior.mecs.of_states[state] != none; });
  return {
      .symbol = has_mec ? Drawing::Symbol::box : Drawing::Symbol::circle,
      .label = std::to_string(scc),
      .note = counted(states.size(), "state"),
      .is_start = interior.sccs.of_states[game.initial_state()] == scc,
      .is_goal = std::ranges::any_of(states, [&](State state) { return game.is_target(state); })};
}

}  // namespace

CaptionedFigure scc_graph(const GameInterior& interior) {
  const std::vector<std::uint32_t> drawn = sccs_to_draw(interior);
  const std::vector<DrawnSet> reached = reached_by(drawn, interior);
  const auto leads_to = [&](std::size_t from, std::size_t to) {
    return (reached[from] >> to & 1) != 0;
  };
  Drawing drawing{.title = "The graph of the SCCs", .places = std::vector<Point>(drawn.size())};
  for (const std::uint32_t scc : drawn) drawing.nodes.push_back(scc_node(interior, scc));
  std::vector<int> layers(drawn.size(), 0);
  std::map<int, int> filled;
  for (std::size_t from = drawn.size(); from-- > 0;) {
    // Every other layer lies lower, so that a long edge misses the nodes between.
    drawing.places[from] = {1.15 * layers[from],
                            1.2 * filled[layers[from]]++ + 0.45 * (layers[from] % 2)};
    for (std::size_t to = 0; to < from; ++to) {
      bool is_implied = false;
      for (std::size_t between = to + 1; between < from; ++between)
        is_implied |= leads_to(from, between) && leads_to(between, to);
      if (!leads_to(from, to) || is_implied) continue;
      drawing.edges.push_back({from, to});
      layers[to] = std::max(layers[to], layers[from] + 1);
    }
  }
  const std::uint32_t count = interior.sccs.groups.count();
  return {{"scc-graph", drawing_svg(drawing)},
          fmt::format("{}. An arrow is a path, unless two others imply it. A box holds a MEC, and "
                      "a green node a target.",
                      drawn.size() == count
                          ? "The SCCs"
                          : fmt::format("{} of {}, by size", drawn.size(), counted(count, "SCC")))};
}

}  // namespace ssggen
