#include "cases/shape.hpp"

namespace ssggen::cases {
namespace {

State build_corridor(ShapeBuilder& builder) {
  State next = builder.add_probabilistic_state(builder.any_gamble());
  for (std::uint32_t left = builder.random.one_of({130U, 300U, 1200U}); left > 0; --left)
    next = builder.add_probabilistic_state(move_to(next));
  return next;
}

}  // namespace

Shape corridor() {
  return {.name = "corridor",
          .help = "Up to 1,200 steps before anything is decided",
          .build = build_corridor,
          .cost = Shape::Cost::large};
}

}  // namespace ssggen::cases
