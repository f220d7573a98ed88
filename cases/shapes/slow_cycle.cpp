#include "cases/shape.hpp"

namespace ssggen::cases {
namespace {

State build_slow_cycle(ShapeBuilder& builder) {
  const bool may_be_slowest = builder.size <= 8 && builder.random.happens(1, 2);
  const Rational leak = builder.small(2, may_be_slowest ? 5 : 4);
  const std::uint32_t length = leak < ratio(1, 10'000) ? 1 : builder.count(1, 3);
  const IndexRange cycle = builder.add_states(length, builder.any_player());
  const Rational value = builder.hundredths(20, 80);
  for (const State state : cycle) {
    builder.add_action(state, blend(state + 1 == cycle.last ? leak : 0, builder.gamble(value),
                                    move_to(after(state, cycle))));
  }
  if (builder.random.happens(1, 2)) {
    const Rational difference = builder.small(1, 3);
    builder.insert_action(cycle.first,
                          builder.gamble(value + builder.random.one_of({-1, 1}) * difference));
  }
  return cycle.first;
}

}  // namespace

Shape slow_cycle() {
  return {.name = "slow-cycle",
          .help = "A cycle that leaks from 1e-2 to 1e-5 a round",
          .build = build_slow_cycle,
          .cost = Shape::Cost::slow,
          .weight = 3,
          .early_weight = 1};
}

}  // namespace ssggen::cases
