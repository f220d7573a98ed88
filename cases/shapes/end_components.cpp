#include "cases/shape.hpp"

namespace ssggen::cases {
namespace {

State build_end_components(ShapeBuilder& builder) {
  const Player owner = builder.random.happens(3, 4) ? Player::maximizer : Player::minimizer;
  const IndexRange ring = builder.add_states(builder.count(2, 8), owner);
  for (const State state : ring) {
    const State next = after(state, ring);
    const State other = builder.random.happens(1, 2) ? next : builder.random.pick(ring);
    builder.add_action(state, builder.spread({next, other}));
    if (state + 1 < ring.last && builder.random.happens(1, 3)) continue;
    // An exit that may lead back is worth more than its first step shows.
    const Rational leaving = builder.random.happens(1, 2) ? 1 : builder.tenths();
    const State back = builder.random.pick(ring);
    builder.insert_action(state, blend(leaving, builder.any_gamble(), move_to(back)));
  }
  return ring.first;
}

}  // namespace

Shape end_components() {
  return {.name = "end-components",
          .help = "One player can stay for ever, and has several exits",
          .build = build_end_components};
}

}  // namespace ssggen::cases
