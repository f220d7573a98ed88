#include "corpus/cases/shape.hpp"

namespace ssggen::cases {
namespace {

template <std::uint32_t limit>
State build(ShapeBuilder& builder) {
  const State chooser = builder.add_state(builder.any_player());
  for (std::uint32_t left = limit + builder.random.in({1, 40}); left > 0; --left)
    builder.add_action(chooser, builder.gamble(ratio(builder.random.between(3000, 7000), 10'000)));
  // One for either player, and neither is the last.
  for (const std::uint32_t tenths : {9, 1, 5})
    builder.add_action(chooser, builder.gamble(ratio(tenths, 10)));
  return chooser;
}

}  // namespace

Shape many_actions() {
  return {.name = "many-actions",
          .help = "The best action comes after the 256th",
          .build = build<256>,
          .cost = Shape::Cost::large,
          .needs_choices = true};
}

Shape huge_actions() {
  return {.name = "huge-actions",
          .help = "The best action comes after the 65,536th",
          .build = build<65'536>,
          .cost = Shape::Cost::huge,
          .needs_choices = true};
}

}  // namespace ssggen::cases
