#include "tests/helpers/small_games.hpp"

#include <algorithm>

#include "core/game_data.hpp"
#include "support/numbers.hpp"

namespace ssggen::test {
namespace {

template <class Successor>
void add_actions(GameBuilder& builder, State state, Dice& dice, Odds odds, Successor successor) {
  for (std::uint32_t left = dice.pick({1, 2, 2, 3}); left > 0; --left) {
    std::vector<GameBuilder::Outcome> outcomes;
    Rational total;
    const std::uint32_t count = dice.pick({1, 1, 2, 2, 3});
    for (std::uint32_t index = 0; index < count; ++index) {
      Rational weight = dice.pick({1, 1, 1, 2, 7});
      const State next = successor(count > 1);
      if (odds == Odds::extreme) weight /= power_of_ten(dice.pick({0, 0, 0, 6, 13, 20, 45}));
      if (odds == Odds::vanishing)
        weight /= power_of_ten(dice.pick({0, 0, 0, 0, 9, 16, 37, 50, 155, 200, 300}));
      outcomes.push_back({next, weight});
      total += weight;
    }
    for (auto& outcome : outcomes) outcome.probability /= total;
    builder.add_action(state, outcomes);
  }
}

Player any_player(Dice& dice) { return dice.pick({Player::maximizer, Player::minimizer}); }

}  // namespace

Game small_game(std::uint64_t seed, std::uint32_t most_states, Odds odds) {
  Dice dice(seed);
  GameBuilder builder;
  const std::uint32_t inner = dice.between(1, most_states);
  for (State state = 0; state < inner; ++state) {
    builder.add_state(dice.between(0, 3) == 0 ? Player::maximizer : any_player(dice));
  }
  const State sink = builder.add_sink();
  const State target = builder.add_target();
  for (State state = 0; state < inner; ++state) {
    add_actions(builder, state, dice, odds, [&](bool is_random) {
      return is_random && dice.between(0, 1) == 0 ? dice.pick({sink, target})
                                                  : dice.between(0, inner - 1);
    });
  }
  if (dice.between(0, 3) == 0) builder.add_action(target, {{dice.between(0, sink), 1}});
  return builder.build();
}

Game avoiding(const Game& game) {
  Property property = game.data().property;
  property.is_complemented = true;
  property.direction = Property::Direction::minimum;
  return Game(GameData(std::make_shared<const Arena>(game.data().arena), property));
}

Game with_strategy(const Game& game, Player player, const std::vector<std::uint32_t>& actions) {
  GameBuilder builder;
  for (const State state : game.states()) {
    game.is_target(state) ? builder.add_target() : builder.add_state(game.owner(state));
    for (const Action action : game.actions(state)) {
      if (game.owner(state) == player && action != game.actions(state).first + actions[state])
        continue;
      std::vector<GameBuilder::Outcome> outcomes;
      for (const Transition transition : game.transitions(action))
        outcomes.push_back({game.successor(transition), game.probability(transition)});
      builder.add_action(state, outcomes);
    }
  }
  return builder.build(game.initial_state());
}

Game banded_game(std::uint64_t seed, std::uint32_t states) {
  Dice dice(seed);
  GameBuilder builder;
  const std::uint32_t minimizer_percent = dice.pick({0, 0, 3, 30});
  const std::uint32_t waiting_percent = dice.pick({0, 50, 100});
  for (State state = 0; state < states; ++state) {
    builder.add_state(dice.between(1, 100) <= minimizer_percent ? Player::minimizer
                                                                : Player::maximizer);
  }
  const State sink = builder.add_sink();
  const State target = builder.add_target();
  for (State state = 0; state < states; ++state) {
    const auto near = [&](std::uint32_t from, std::uint32_t to) {
      return std::clamp(state + dice.between(from, to), 2U, states + 1) - 2;
    };
    if (dice.between(1, 100) <= waiting_percent) builder.add_action(state, {{near(2, 3), 1}});
    const State onward = state + 1 == states ? sink : near(3, 4);
    const State lucky = dice.between(0, 20) == 0 ? target : state;
    builder.add_action(state, {{near(0, 1), {1, 3}}, {onward, {1, 3}}, {lucky, {1, 3}}});
    if (dice.between(0, 60) == 0)
      add_actions(builder, state, dice, Odds::plain, [&](bool) { return near(0, 4); });
  }
  return builder.build();
}

}  // namespace ssggen::test
