#include "cases/shape.hpp"

namespace ssggen::cases {
namespace {

State build_many_states(ShapeBuilder& builder) {
  const std::uint32_t count = builder.random.in({257, 400});
  const IndexRange states = builder.add_states(count, builder.any_player());
  for (const State state : states) {
    // A heap, so that no state is far from the entry.
    const State child = states.first + 2 * (state - states.first) + 1;
    const Edges onward = child + 1 < states.last ? builder.spread({child, child + 1})
                         : child < states.last   ? move_to(child)
                                                 : builder.any_gamble();
    builder.add_action(state, onward);
    if (child >= states.last && builder.random.happens(1, 2))
      builder.insert_action(state, builder.any_gamble());
  }
  return states.first;
}

}  // namespace

Shape many_states() {
  return {.name = "many-states",
          .help = "Just over 256 states, each of which matters",
          .build = build_many_states,
          .cost = Shape::Cost::large};
}

}  // namespace ssggen::cases
