// A chain of N MECs of three states. In each, Minimizer picks Maximizer's left state, or tosses a
// coin between left and right. In the last, they gamble for 1/2 and 2/5. Maximizer can return from
// the right until the coin says left, so the value is 1/2.
#include "generator/families/family_builder.hpp"

namespace ssggen {

GeneratedGame make_mulmec(const Recipe&, std::uint32_t size) {
  FamilyBuilder game(3 * size);
  const auto fair = game.coin({1, 2});
  const auto biased = game.coin({2, 5});
  for (const std::uint32_t index : IndexRange{0, size}) {
    const State entry = game.state_count();
    const auto add_exit = [&](FamilyBuilder::Coin prize) {
      index + 1 < size ? game.add_toss(biased, entry + 3, entry) : game.add_gamble(prize);
    };
    game.add_move(entry + 1);
    game.add_toss(fair, entry + 1, entry + 2);
    game.close_state(Player::minimizer);

    game.add_move(entry);
    add_exit(fair);
    game.close_state(Player::maximizer);

    add_exit(biased);
    game.add_move(entry);
    game.close_state(Player::maximizer);
  }
  return std::move(game).finish_with_value({1, 2});
}

}  // namespace ssggen
