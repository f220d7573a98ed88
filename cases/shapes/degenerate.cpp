#include "cases/shape.hpp"

namespace ssggen::cases {
namespace {

State build_degenerate(ShapeBuilder& builder) {
  const State end = builder.random.one_of({ShapeBuilder::sink, ShapeBuilder::target});
  // A state is put in front of it, since PRISM-games imports no game of one state.
  if (builder.random.happens(1, 2))
    return end == ShapeBuilder::target ? builder.add_target_before(end)
                                       : builder.add_probabilistic_state(move_to(end));
  const State state = builder.add_state(builder.any_player());
  builder.add_action(state, builder.spread({state, end}));
  if (builder.random.happens(1, 2)) builder.insert_action(state, move_to(state));
  return state;
}

}  // namespace

Shape degenerate() {
  return {.name = "degenerate",
          .help = "The initial state is a target, or there is no target, or no sink",
          .build = build_degenerate,
          .early_weight = 1};
}

}  // namespace ssggen::cases
