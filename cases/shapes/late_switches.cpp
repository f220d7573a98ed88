#include "cases/shape.hpp"

namespace ssggen::cases {
namespace {

State build_late_switches(ShapeBuilder& builder) {
  const Player owner = builder.any_player();
  State next = builder.add_probabilistic_state(
      builder.gamble(ratio(owner == Player::maximizer ? 9 : 1, 10)));
  for (std::uint32_t left = builder.random.one_of({24U, 60U, 120U}); left > 0; --left) {
    const State state = builder.add_state(owner);
    builder.add_action(state, builder.gamble({1, 2}));
    builder.add_action(state, move_to(next));
    next = state;
  }
  return next;
}

}  // namespace

Shape late_switches() {
  return {.name = "late-switches",
          .help = "Up to 120 choices in a row, which switch one a round",
          .build = build_late_switches,
          .cost = Shape::Cost::large,
          .needs_choices = true};
}

}  // namespace ssggen::cases
