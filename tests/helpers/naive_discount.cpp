#include "tests/helpers/naive_discount.hpp"

#include "tests/helpers/naive.hpp"

namespace ssggen::test {
namespace {

/// Solves (I - G P) v = r, whose diagonal dominates, so that no pivot is 0.
std::vector<Rational> discounted_chain_values(const Game& game, const std::vector<Action>& chosen) {
  const std::size_t size = game.state_count();
  std::vector<std::vector<Rational>> rows(size, std::vector<Rational>(size + 1));
  for (const State state : game.states()) {
    rows[state][state] = 1;
    rows[state][size] = game.state_reward(state) + game.action_reward(chosen[state]);
    for (const Transition transition : game.transitions(chosen[state]))
      rows[state][game.successor(transition)] -= game.discount() * game.probability(transition);
  }
  for (std::size_t pivot = 0; pivot < size; ++pivot) {
    for (std::size_t row = 0; row < size; ++row) {
      if (row == pivot || rows[row][pivot] == 0) continue;
      const Rational factor = rows[row][pivot] / rows[pivot][pivot];
      for (std::size_t column = 0; column <= size; ++column)
        rows[row][column] -= factor * rows[pivot][column];
    }
  }
  std::vector<Rational> values;
  values.reserve(size);
  for (std::size_t state = 0; state < size; ++state)
    values.emplace_back(rows[state][size] / rows[state][state]);
  return values;
}

}  // namespace

std::vector<Rational> brute_force_discounted(const Game& game) {
  std::vector<Action> chosen;
  for (const State state : game.states()) chosen.push_back(game.actions(state).first);
  std::vector<Rational> best;
  do {
    std::vector<Rational> worst = discounted_chain_values(game, chosen);
    while (next_strategy(game, Player::minimizer, chosen)) {
      const std::vector<Rational> values = discounted_chain_values(game, chosen);
      for (const State state : game.states()) worst[state] = std::min(worst[state], values[state]);
    }
    if (best.empty()) best = worst;
    for (const State state : game.states()) best[state] = std::max(best[state], worst[state]);
  } while (next_strategy(game, Player::maximizer, chosen));
  return best;
}

Game small_discounted_game(std::uint64_t seed) {
  const Game arena = small_game(seed, 4, seed % 7 == 0 ? Odds::extreme : Odds::plain);
  Dice dice(~seed);
  GameBuilder builder;
  builder.set_discount(dice.pick(
      {Rational(1, 1000), Rational(1, 3), Rational(1, 2), Rational(9, 10), Rational(9, 10),
       Rational(99, 100), Rational(999'999, 1'000'000), Rational(999'999'999, 1'000'000'000)}));
  const int signs = dice.pick({0, 0, 1, -1});
  const Rational scale =
      dice.pick({Rational(1), Rational(1), Rational(1, 3), Rational(1, 1'000'000), Rational(1000)});
  const auto reward = [&] {
    return Rational(scale * dice.pick({0, 0, 1, 1, 2, 7}) *
                    (signs != 0 ? signs : dice.pick({1, -1})));
  };
  const std::uint32_t players = dice.pick({2, 2, 2, 1, 0});
  for (const State state : arena.states())
    builder.add_state(players == 2 ? arena.owner(state) : arena.owner(0));
  for (const State state : arena.states()) {
    if (seed % 3 == 0) builder.set_reward(state, reward());
    for (const Action action : arena.actions(state)) {
      std::vector<GameBuilder::Outcome> outcomes;
      for (const Transition transition : arena.transitions(action))
        outcomes.push_back({arena.successor(transition), arena.probability(transition)});
      builder.add_action(state, outcomes, reward());
      if (players == 0) break;
    }
  }
  return builder.build(arena.initial_state());
}

}  // namespace ssggen::test
