#include "cases/shape.hpp"

namespace ssggen::cases {
namespace {

State build_shifting_exit(ShapeBuilder& builder) {
  const State hub = builder.add_state(builder.any_player());
  const std::uint32_t rooms = builder.count(2, 3);
  for (const std::uint32_t index : IndexRange{0, rooms}) {
    const State room = builder.add_state();
    builder.insert_action(hub, move_to(room));
    builder.add_action(room, move_to(hub));
    if (index == 0) {
      builder.insert_action(room, builder.gamble(builder.hundredths(35, 65)));
      continue;
    }
    // Its lower bound starts below that of the quick exit, and its upper bound above.
    const State slow = builder.add_state();
    const Rational leak = builder.small(1, 2);
    builder.add_action(slow, blend(leak, builder.any_gamble(), move_to(slow)));
    builder.insert_action(room, move_to(slow));
  }
  return hub;
}

}  // namespace

Shape shifting_exit() {
  return {.name = "shifting-exit",
          .help = "The best exit of an end component changes as the values converge",
          .build = build_shifting_exit,
          .cost = Shape::Cost::slow};
}

}  // namespace ssggen::cases
