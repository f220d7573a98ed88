#include "corpus/game_drawing.hpp"

#include "core/game_data.hpp"
#include "formats/dot/game_map.hpp"
#include "report/drawing.hpp"
#include "support/numbers.hpp"
#include "support/record.hpp"

namespace ssggen {

namespace {

std::string number_on_an_edge(const Rational& number) {
  std::string exact = exact_text(number);
  if (exact.size() <= 12) return exact;
  const std::string digits = rounded_decimal(number, 6);
  if (digits != "1.00000") return "≈" + digits;
  return (number < 1 ? "≈1-" : "≈1+") + rounded_text(nearest_double(abs(number - 1)), 2);
}

std::string reward_on_an_edge(const Rational& reward) {
  return reward == 0 ? "" : "+" + number_on_an_edge(reward);
}

}  // namespace

std::optional<std::string> draw_small_game(const Game& game) {
  using Symbol = Drawing::Symbol;
  const std::optional<GameMap> map = game.state_count() <= 400 ? map_of(game) : std::nullopt;
  if (!map && (game.state_count() > 30 || game.transition_count() > 100)) return std::nullopt;
  Drawing drawing{.title = game.property()};
  for (const State state : game.states()) {
    drawing.nodes.push_back(
        {.symbol = game.owner(state) == Player::maximizer ? Symbol::box : Symbol::circle,
         .label = std::to_string(state),
         .note = reward_on_an_edge(game.state_reward(state)),
         .is_goal = game.is_target(state)});
  }
  for (const State state : game.initial_states()) drawing.nodes[state].is_start = true;
  if (map) {
    for (const State state : game.states()) {
      drawing.places.push_back({map->places[state][0], -map->places[state][1]});
      drawing.nodes[state].is_hole = game.data().masked_arena().graph.is_absorbing(state);
    }
    for (const auto [from, to, is_one_way] : map->lines)
      drawing.edges.push_back({from, to, "", is_one_way});
    return drawing_svg(drawing);
  }
  for (const State state : game.states()) {
    for (const Action action : game.actions(state)) {
      const IndexRange transitions = game.transitions(action);
      const std::size_t next =
          transitions.size() == 1 ? game.successor(transitions.first) : drawing.nodes.size();
      drawing.edges.push_back({state, next, reward_on_an_edge(game.action_reward(action))});
      if (transitions.size() == 1) continue;
      drawing.nodes.push_back({.symbol = Symbol::dot});
      for (const Transition transition : transitions)
        drawing.edges.push_back(
            {next, game.successor(transition), number_on_an_edge(game.probability(transition))});
    }
  }
  return drawing_svg(drawing);
}

}  // namespace ssggen
