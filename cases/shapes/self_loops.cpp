#include "cases/shape.hpp"

namespace ssggen::cases {
namespace {

State build_self_loops(ShapeBuilder& builder) {
  Edges onward = builder.any_gamble();
  State state = none;
  for (std::uint32_t left = builder.count(1, 4); left > 0; --left) {
    state = builder.add_state(builder.any_player());
    builder.add_action(state, blend(builder.tenths(), move_to(state), onward));
    if (builder.random.happens(1, 2)) builder.insert_action(state, move_to(state));
    if (builder.random.happens(1, 2)) {
      const Rational staying = builder.tenths(0, 9);
      builder.insert_action(state, blend(staying, move_to(state), builder.any_gamble()));
    }
    onward = builder.spread({state, builder.win, builder.lose});
  }
  return state;
}

}  // namespace

Shape self_loops() {
  return {.name = "self-loops",
          .help = "Actions that stay in their state, surely or with some probability",
          .build = build_self_loops};
}

}  // namespace ssggen::cases
