// Minimizer sends the play to the room with the worst exit, so the best exit of the whole component
// bounds its values too loosely.
#include "cases/shape.hpp"

namespace ssggen::cases {
namespace {

State build_mixed_components(ShapeBuilder& builder) {
  const IndexRange hubs = builder.add_states(builder.random.in({1, 2}), Player::minimizer);
  const IndexRange rooms = builder.add_states(builder.count(2, 6));
  for (const State room : rooms) {
    builder.insert_action(builder.random.pick(hubs), move_to(room));
    builder.add_action(room, move_to(builder.random.pick(hubs)));
    builder.insert_action(room, builder.any_gamble());
    if (builder.random.happens(1, 4))
      builder.insert_action(room, move_to(builder.random.pick(rooms)));
  }
  for (const State hub : hubs) {
    const State first = builder.random.pick(rooms);
    builder.insert_action(hub, builder.spread({first, after(hub, hubs)}));
    if (builder.random.happens(1, 3)) builder.insert_action(hub, builder.any_gamble());
  }
  return hubs.first;
}

}  // namespace

Shape mixed_components() {
  return {.name = "mixed-components",
          .help = "End components of both players, whose states differ in value",
          .build = build_mixed_components,
          .weight = 3};
}

}  // namespace ssggen::cases
