// A cycle, so that a depth-first search goes deep from any start and in either direction. The
// values are planted, 0.4, 0.5 or 0.6, and each state leaks half: so iteration is quick, and
// fractions short.
#include "cases/shape.hpp"

namespace ssggen::cases {
namespace {

State build_huge_corridor(ShapeBuilder& builder) {
  const IndexRange states = builder.add_states(150'000);
  constexpr std::uint32_t first_value = 5;
  std::uint32_t value = first_value;
  for (const State state : states) {
    const std::uint32_t next = state + 1 == states.last ? first_value : builder.random.in({4, 6});
    const std::uint32_t winning = 2 * value - next;
    builder.add_action(state, {{builder.lose, ratio(10 - winning, 20)},
                               {builder.win, ratio(winning, 20)},
                               {after(state, states), {1, 2}}});
    value = next;
  }
  return states.first;
}

}  // namespace

Shape huge_corridor() {
  return {.name = "huge-corridor",
          .help = "150,000 states in a cycle: too many for 16 bits, and too deep for recursion",
          .build = build_huge_corridor,
          .cost = Shape::Cost::huge};
}

}  // namespace ssggen::cases
