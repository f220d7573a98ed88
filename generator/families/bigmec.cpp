// Minimizer picks one of two corridors of N states. Maximizer walks back and forth in them, and
// gambles at their ends, for 1/2 and for 2/5. All of it is one MEC; the value is 2/5.
#include "generator/families/family_builder.hpp"

namespace ssggen {

GeneratedGame make_bigmec(const Recipe&, std::uint32_t size) {
  FamilyBuilder game(2 * size + 1);
  game.add_move(1);
  game.add_move(size + 1);
  game.close_state(Player::minimizer);
  for (const auto prize : {game.coin({1, 2}), game.coin({2, 5})}) {
    for (const std::uint32_t step : IndexRange{0, size}) {
      const State state = game.state_count();
      game.add_move(step == 0 ? 0 : state - 1);
      step + 1 < size ? game.add_move(state + 1) : game.add_gamble(prize);
      game.close_state(Player::maximizer);
    }
  }
  return std::move(game).finish_with_value({2, 5});
}

}  // namespace ssggen
