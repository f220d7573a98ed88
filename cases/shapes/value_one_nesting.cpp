#include "cases/shape.hpp"

namespace ssggen::cases {
namespace {

State build_value_one_nesting(ShapeBuilder& builder) {
  State below = builder.add_probabilistic_state(builder.gamble(builder.tenths(0, 5)));
  for (std::uint32_t depth = builder.count(2, 40); depth > 0; --depth) {
    const State state = builder.add_state();
    builder.add_action(state,
                       blend(builder.tenths(1, 2), move_to(ShapeBuilder::target), move_to(below)));
    if (builder.random.happens(2, 3)) builder.insert_action(state, move_to(state));
    below = state;
    if (!builder.random.happens(1, 4)) continue;
    // Only one of its actions is sure to win, which is not enough for Minimizer's state.
    below = builder.add_state(Player::minimizer);
    builder.add_action(below, move_to(state));
    builder.insert_action(below,
                          blend(builder.tenths(), move_to(ShapeBuilder::target), move_to(below)));
  }
  return below;
}

}  // namespace

Shape value_one_nesting() {
  return {.name = "value-one-nesting",
          .help = "Prob1 removes one state a round",
          .build = build_value_one_nesting};
}

}  // namespace ssggen::cases
