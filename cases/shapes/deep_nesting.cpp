#include "cases/shape.hpp"

namespace ssggen::cases {
namespace {

State build_deep_nesting(ShapeBuilder& builder) {
  State below = builder.add_probabilistic_state(builder.gamble(builder.tenths(0, 5)));
  for (std::uint32_t depth = builder.random.one_of({70U, 140U, 300U}); depth > 0; --depth) {
    const State state = builder.add_probabilistic_state(
        blend({1, 100}, move_to(ShapeBuilder::target), move_to(below)));
    builder.insert_action(state, move_to(state));
    below = state;
  }
  return below;
}

}  // namespace

Shape deep_nesting() {
  return {.name = "deep-nesting",
          .help = "Prob1 takes up to 300 rounds",
          .build = build_deep_nesting,
          .cost = Shape::Cost::large,
          .needs_choices = true};
}

}  // namespace ssggen::cases
