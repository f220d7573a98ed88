#include "cases/shape.hpp"

namespace ssggen::cases {
namespace {

State build_end_components(ShapeBuilder& builder) {
  const Player owner = builder.random.happens(3, 4) ? Player::maximizer : Player::minimizer;
  const IndexRange cycle = builder.add_states(builder.count(2, 8), owner);
  for (const State state : cycle) {
    const State next = after(state, cycle);
    const State other = builder.random.happens(1, 2) ? next : builder.random.pick(cycle);
    builder.add_action(state, builder.spread({next, other}));
    if (state + 1 < cycle.last && builder.random.happens(1, 3)) continue;
    // An exit that may lead back has a higher value than its first step shows.
    const Rational leaving = builder.random.happens(1, 2) ? 1 : builder.tenths();
    const State back = builder.random.pick(cycle);
    builder.insert_action(state, blend(leaving, builder.any_gamble(), move_to(back)));
  }
  return cycle.first;
}

}  // namespace

Shape end_components() {
  return {.name = "end-components",
          .help = "One player can stay for ever, and has several exits",
          .build = build_end_components};
}

}  // namespace ssggen::cases
