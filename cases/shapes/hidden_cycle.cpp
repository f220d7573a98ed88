#include "cases/shape.hpp"

namespace ssggen::cases {
namespace {

State build_hidden_cycle(ShapeBuilder& builder) {
  const Player owner = builder.any_player();
  const State entry = builder.add_state(owner);
  const State cycle = builder.add_state();
  const Rational low = builder.hundredths(5, 20);
  const Rational high = builder.hundredths(80, 95);
  const bool wants_more = owner == Player::maximizer;
  builder.add_action(
      cycle, blend(builder.small(2, 4), builder.gamble(wants_more ? low : high), move_to(cycle)));
  const Edges better = builder.gamble(wants_more ? high : low);
  if (builder.random.happens(1, 3)) {
    builder.add_action(entry, blend(builder.small(9, 12), move_to(cycle), better));
    return entry;
  }
  builder.add_action(entry, better);
  builder.insert_action(entry, blend(builder.tenths(), move_to(cycle),
                                     move_to(wants_more ? builder.lose : builder.win)));
  return entry;
}

}  // namespace

Shape hidden_cycle() {
  return {.name = "hidden-cycle",
          .help = "A slow cycle that does not affect the value of the initial state",
          .build = build_hidden_cycle,
          .cost = Shape::Cost::slow,
          .early_weight = 1};
}

}  // namespace ssggen::cases
