#include "cases/shape.hpp"

namespace ssggen::cases {
namespace {

State build_random_walk(ShapeBuilder& builder) {
  const std::uint32_t length = builder.count(3, 13);
  const IndexRange line = builder.add_states(length, builder.any_player());
  const State middle = line.first + length / 2;
  const bool restarts = builder.random.happens(1, 2);
  for (const State state : line) {
    const State left = restarts && state > middle ? middle
                       : state == line.first      ? builder.lose
                                                  : state - 1;
    const State right = restarts && state < middle ? middle
                        : state + 1 == line.last   ? builder.win
                                                   : state + 1;
    for (std::uint32_t actions = builder.random.in({1, 2}); actions > 0; --actions)
      builder.add_action(state, blend(builder.hundredths(45, 55), move_to(left), move_to(right)));
  }
  return middle;
}

}  // namespace

Shape random_walk() {
  return {.name = "random-walk",
          .help = "A walk between two ends, which may be thrown back to the middle",
          .build = build_random_walk,
          .cost = Shape::Cost::slow,
          .early_weight = 1};
}

}  // namespace ssggen::cases
