#include "cases/shape.hpp"

namespace ssggen::cases {
namespace {

State build_near_ties(ShapeBuilder& builder) {
  const State chooser = builder.add_state(builder.any_player());
  const State back =
      builder.random.happens(1, 2) ? chooser : builder.add_probabilistic_state(move_to(chooser));
  const bool is_finest = builder.random.happens(1, 6);
  const Rational leak = builder.small(is_finest ? 4 : 0, 4);
  const Rational gap = is_finest ? ratio(5, 1'000'000) : builder.small(2, 5);
  const Rational least = builder.hundredths(20, 80);
  for (const std::uint32_t rank : IndexRange{0, builder.random.in({2, 3})})
    builder.insert_action(chooser, blend(leak, builder.gamble(least + rank * gap), move_to(back)));
  return chooser;
}

}  // namespace

Shape near_ties() {
  return {.name = "near-ties",
          .help = "Actions that differ by little in one step, and by more in the end",
          .build = build_near_ties,
          .cost = Shape::Cost::slow,
          .weight = 3};
}

}  // namespace ssggen::cases
