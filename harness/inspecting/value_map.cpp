#include <fmt/format.h>

#include <map>
#include <numeric>

#include "core/game_data.hpp"
#include "core/graph_analysis/distances.hpp"
#include "formats/dot/game_map.hpp"
#include "harness/inspecting/pictures.hpp"
#include "harness/inspecting/rows.hpp"
#include "report/heat_map.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

using Place = std::array<double, 2>;

/// For a model with more variables than its coordinates: the first pair of names such as `x` and
/// `y`, `x1` and `y1`, or `col` and `row`.
std::vector<Place> places_by_names(const Game& game) {
  const StateTable& table = game.data().arena.variables.get();
  const std::vector<Variable>& variables = table.variables();
  for (const std::uint32_t across : IndexRange{0, size32(variables)}) {
    for (const auto& [from, to] :
         {std::pair("x", "y"), {"X", "Y"}, {"column", "row"}, {"col", "row"}}) {
      const Variable* up = find_named(variables, with_replaced(variables[across].name, from, to));
      if (up == nullptr || up == &variables[across] || up->is_boolean ||
          variables[across].is_boolean)
        continue;
      std::vector<Place> places;
      for (const State state : game.states())
        places.push_back(
            {1.0 * table.value(state, across),
             1.0 * table.value(state, static_cast<std::uint32_t>(up - variables.data()))});
      return places;
    }
  }
  return {};
}

/// To where the state's best action most likely moves, if it has a choice.
Point likeliest_move(const GameInterior& interior, const std::vector<Place>& places, State state) {
  const Game& game = interior.game;
  if (game.actions(state).size() == 1 || game.is_target(state)) return {0, 0};
  std::map<Place, Rational> probabilities;
  for (const Transition transition :
       game.transitions(game.actions(state).first + interior.solution.value().actions[state]))
    probabilities[places[game.successor(transition)]] += game.probability(transition);
  probabilities.erase(places[state]);
  if (probabilities.empty()) return {0, 0};
  const Rational most = std::ranges::max_element(probabilities, {}, [](const auto& entry) {
                          return entry.second;
                        })->second;
  // Places that tie count alike, as where a move slips to either side.
  Point move{0, 0};
  for (const auto& [place, probability] : probabilities) {
    if (probability == most)
      move = move + Point{place[0] - places[state][0], place[1] - places[state][1]};
  }
  return move;
}

}  // namespace

std::optional<CaptionedFigure> value_map(const GameInterior& interior) {
  constexpr double most_cells_across = 64;
  const Game& game = interior.game;
  if (!interior.solution) return std::nullopt;
  const std::optional<GameMap> grid = map_of(game, true);
  const std::vector<Place> places = grid ? grid->places : places_by_names(game);
  if (places.empty()) return std::nullopt;
  Place least = places[0];
  double extent = 1;
  for (const Place& place : places)
    least = {std::min(least[0], place[0]), std::min(least[1], place[1])};
  for (const Place& place : places)
    extent = std::max({extent, place[0] - least[0] + 1, place[1] - least[1] + 1});
  const double stride = std::ceil(extent / most_cells_across);

  // A cell shows one of its states: with a choice, and as like the initial state as can be.
  std::vector<State> order =
      layers_from(game.data().masked_arena().graph, game.initial_states()).members;
  const std::vector<std::int32_t> initial = game.valuation(game.initial_state());
  std::vector<std::pair<bool, std::size_t>> unlikeness;
  for (const State state : game.states()) {
    unlikeness.emplace_back(
        game.actions(state).size() == 1,
        std::inner_product(initial.begin(), initial.end(), game.valuation(state).begin(),
                           std::size_t{0}, std::plus(), std::not_equal_to()));
  }
  std::ranges::stable_sort(order, {}, [&](State state) { return unlikeness[state]; });
  const auto cell_of_state = [&](State state) {
    return Place{std::floor((places[state][0] - least[0]) / stride),
                 std::floor((places[state][1] - least[1]) / stride)};
  };
  HeatMap map{.title = "Values and strategy"};
  std::map<Place, std::size_t> cells;
  for (const State state : order) {
    const auto [entry, is_new] = cells.try_emplace(cell_of_state(state), map.cells.size());
    if (is_new) {
      const double value = interior.solution->values[state];
      map.cells.push_back(
          {.place = {entry->first[0], entry->first[1]},
           .value = value,
           .arrow = likeliest_move(interior, places, state),
           .is_opposed = game.owner(state) == Player::minimizer,
           .is_goal = game.is_target(state),
           .is_hole = game.data().masked_arena().graph.is_absorbing(state),
           .tip = fmt::format("{}: {}", state_in_variables(game, state), short_number(value))});
    }
    map.cells[entry->second].is_goal |= grid && game.is_target(state);
  }
  map.cells[cells.at(cell_of_state(game.initial_state()))].is_start = true;
  return CaptionedFigure{
      {"map", heat_map_svg(map)},
      fmt::format(
          "An arrow points to where the best action most likely moves: black for Maximizer, red "
          "for Minimizer. A ring is a target, a grey dot an absorbing state, and the frame the "
          "initial "
          "state.{}",
          cells.size() == order.size()
              ? ""
              : fmt::format(" {}A cell shows a state with a choice whose other variables are most "
                            "like the initial ones.",
                            stride > 1 ? fmt::format("Cells are {} wide. ", stride) : ""))};
}

}  // namespace ssggen
