#include "formats/dot/game_map.hpp"

#include <set>

#include "core/game_data.hpp"
#include "support/text.hpp"

namespace ssggen {

std::optional<GameMap> map_of(const Game& game, bool wants_names) {
  const Arena& arena = game.data().arena;
  wants_names |= arena.are_names_written;
  if (!wants_names && !arena.variables.is_made()) return std::nullopt;
  const StateTable& table = arena.variables.get();
  const std::string names = join(names_of(table.variables()), ",");
  const bool is_numbered = names.starts_with("s,");
  const std::set<std::string> known = {"x", "x,y", "x,y,z", "q1,q2"};
  if (!(is_numbered || wants_names) || !known.contains(names.substr(is_numbered ? 2 : 0)))
    return std::nullopt;
  const auto coordinate = [&](State state, std::uint32_t axis) {
    const std::uint32_t variable = axis + (is_numbered ? 1 : 0);
    return variable < table.variables().size() ? table.value(state, variable) : 0.0;
  };

  double width = 0;
  for (const State state : game.states()) width = std::max(width, coordinate(state, 0) + 2);
  GameMap map;
  for (const State state : game.states())
    map.places.push_back(
        {coordinate(state, 0) + width * coordinate(state, 2), coordinate(state, 1)});
  if (std::set(map.places.begin(), map.places.end()).size() < map.places.size())
    return std::nullopt;

  const Graph& graph = game.data().masked_arena().graph;
  for (const State state : game.states()) {
    const auto successors = graph.all_successors(state);
    for (const State next : std::set<State>(successors.begin(), successors.end())) {
      const bool is_one_way = std::ranges::count(graph.all_successors(next), state) == 0;
      if ((is_one_way || state < next) && coordinate(state, 2) == coordinate(next, 2))
        map.lines.push_back({state, next, is_one_way});
    }
  }
  return map;
}

}  // namespace ssggen
