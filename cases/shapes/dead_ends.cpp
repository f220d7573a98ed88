#include "cases/shape.hpp"

namespace ssggen::cases {
namespace {

State build_dead_ends(ShapeBuilder& builder) {
  const bool is_lost = builder.random.happens(2, 3);
  const std::uint32_t length = builder.count(2, 5);
  // Minimizer keeps away from the target, or Maximizer from the sink.
  const IndexRange cycle =
      builder.add_states(length, is_lost ? Player::minimizer : Player::maximizer);
  const bool is_closed = builder.random.happens(1, 3);
  for (const State state : cycle) {
    const State next = after(state, cycle);
    builder.add_action(
        state, builder.spread({next, is_lost ? builder.random.pick(cycle) : ShapeBuilder::target}));
    if (!is_closed)
      builder.insert_action(state, builder.spread({next, is_lost ? builder.win : builder.lose}));
  }
  const State entry = builder.add_state(builder.any_player());
  builder.add_action(entry, builder.spread({cycle.first, is_lost ? builder.win : builder.lose}));
  if (builder.random.happens(1, 2)) builder.insert_action(entry, builder.any_gamble());
  return entry;
}

}  // namespace

Shape dead_ends() {
  return {.name = "dead-ends",
          .help = "States of value 0 or 1 that are no sink and no target",
          .build = build_dead_ends};
}

}  // namespace ssggen::cases
