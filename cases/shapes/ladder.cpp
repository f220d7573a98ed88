#include <utility>

#include "cases/shape.hpp"

namespace ssggen::cases {
namespace {

/// The game of generator/families/ladder.cpp, for either player.
State build_ladder(ShapeBuilder& builder) {
  const Player owner = builder.any_player();
  State choice = builder.add_probabilistic_state(builder.gamble({1, 2}));
  State coin =
      builder.add_probabilistic_state(builder.gamble(ratio(owner == Player::maximizer ? 3 : 1, 4)));
  for (std::uint32_t rungs = builder.count(2, 8); rungs > 0; --rungs) {
    const State next_choice = std::exchange(choice, builder.add_state(owner));
    builder.add_action(choice, move_to(next_choice));
    builder.add_action(choice, move_to(coin));
    coin = builder.add_probabilistic_state(blend({1, 2}, move_to(next_choice), move_to(coin)));
  }
  return coin;
}

}  // namespace

Shape ladder() {
  return {.name = "ladder",
          .help = "Up to 8 choices, on which switching one at a time can try every strategy",
          .build = build_ladder,
          .needs_choices = true};
}

}  // namespace ssggen::cases
