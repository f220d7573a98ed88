#include "cases/shape.hpp"

namespace ssggen::cases {
namespace {

State build_cycle_chain(ShapeBuilder& builder) {
  State next = builder.add_probabilistic_state(builder.any_gamble());
  const bool are_loops = builder.random.happens(1, 3);
  for (std::uint32_t left = builder.random.one_of({30U, 100U, 200U}); left > 0; --left) {
    const State state = builder.add_state();
    const State back = are_loops ? state : builder.add_probabilistic_state(move_to(state));
    builder.add_action(state, blend(builder.tenths(5, 8), move_to(back), move_to(next)));
    next = state;
  }
  return next;
}

}  // namespace

Shape cycle_chain() {
  return {.name = "cycle-chain",
          .help = "Up to 200 cycles in a row, whose errors add up",
          .build = build_cycle_chain,
          .cost = Shape::Cost::large};
}

}  // namespace ssggen::cases
