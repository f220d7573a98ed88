// The way back from a layer may slip into the next deeper one. So it is seen to leave its component
// only once that deeper layer has been split off.
#include "cases/shape.hpp"

namespace ssggen::cases {
namespace {

State build_nested_components(ShapeBuilder& builder) {
  const IndexRange layers = builder.add_states(builder.count(2, 12));
  for (const State layer : layers) {
    const State partner =
        builder.random.happens(1, 2) ? layer : builder.add_probabilistic_state(move_to(layer));
    builder.add_action(layer, move_to(partner));
    const State deeper = layer + 1 < layers.last ? layer + 1 : builder.lose;
    if (layer + 1 < layers.last) builder.insert_action(layer, move_to(deeper));
    builder.insert_action(layer,
                          layer == layers.first
                              ? builder.gamble(builder.hundredths(60, 95))
                              : blend(builder.tenths(5, 8), move_to(layer - 1), move_to(deeper)));
  }
  return layers.last - 1;
}

}  // namespace

Shape nested_components() {
  return {.name = "nested-components",
          .help = "An SCC that falls into end components one split at a time",
          .build = build_nested_components};
}

}  // namespace ssggen::cases
