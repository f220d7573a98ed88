#include "cases/shape.hpp"

namespace ssggen::cases {
namespace {

template <std::uint32_t limit>
State build_many_actions(ShapeBuilder& builder) {
  const Player owner = builder.any_player();
  const State chooser = builder.add_state(owner);
  // If the first actions are decided, a graph analysis whose counter overflows decides the state
  // wrongly.
  const bool are_decided = limit < 1000 && builder.random.happens(1, 3);
  for (std::uint32_t left = limit + builder.random.in({1, 40}); left > 0; --left) {
    builder.add_action(
        chooser, builder.gamble(!are_decided ? ratio(builder.random.between(3000, 7000), 10'000)
                                             : Rational(owner == Player::minimizer ? 1 : 0)));
  }
  // The best action for either player is among these, and is not the last.
  for (const std::uint32_t tenths : {9, 1, 5})
    builder.add_action(chooser, builder.gamble(ratio(tenths, 10)));
  if (limit < 1000 && builder.random.happens(1, 3)) {
    // The one action that makes its value 0 or 1.
    builder.add_action(chooser, blend({1, 2}, move_to(chooser),
                                      move_to(owner == Player::maximizer ? builder.win : chooser)));
  }
  return chooser;
}

}  // namespace

Shape many_actions() {
  return {.name = "many-actions",
          .help = "The best action comes after the 256th",
          .build = build_many_actions<256>,
          .cost = Shape::Cost::large,
          .needs_choices = true};
}

Shape huge_actions() {
  return {.name = "huge-actions",
          .help = "The best action comes after the 65,536th",
          .build = build_many_actions<65'536>,
          .cost = Shape::Cost::huge,
          .needs_choices = true};
}

}  // namespace ssggen::cases
