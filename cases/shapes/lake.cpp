#include "cases/shape.hpp"

namespace ssggen::cases {
namespace {

/// A row of cells of a frozen lake. A step ahead may slip and lose. A step back is safe, and may
/// slip ahead, so the best play gets there only by a run of slips: after up to 7,000 steps.
State build_lake(ShapeBuilder& builder) {
  const Rational slip(1, 10);
  const IndexRange shore = builder.add_states(builder.count(2, 4));
  const State beyond = builder.add_probabilistic_state(builder.gamble(builder.hundredths(50, 95)));
  for (const State cell : shore) {
    const State ahead = cell + 1 < shore.last ? cell + 1 : beyond;
    const State back = cell > shore.first ? cell - 1 : cell;
    builder.add_action(cell, {{ahead, 1 - 2 * slip}, {cell, slip}, {builder.lose, slip}});
    builder.insert_action(cell, {{back, 1 - 2 * slip}, {cell, slip}, {ahead, slip}});
  }
  return shore.first;
}

}  // namespace

Shape lake() {
  return {.name = "lake",
          .help = "A frozen lake, on which Maximizer's optimal plays are very long",
          .build = build_lake,
          .cost = Shape::Cost::slow,
          .early_weight = 1};
}

}  // namespace ssggen::cases
