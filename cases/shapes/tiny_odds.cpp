#include "cases/shape.hpp"

namespace ssggen::cases {
namespace {

State build_tiny_odds(ShapeBuilder& builder) {
  const State entry = builder.add_state(builder.any_player());
  const State rare = builder.add_state();
  const Rational probability = builder.small(7, 18);
  const State end = builder.random.happens(3, 4) ? ShapeBuilder::target : ShapeBuilder::sink;
  const State otherwise = builder.random.happens(3, 4) ? rare
                          : end == ShapeBuilder::sink  ? ShapeBuilder::target
                                                       : ShapeBuilder::sink;
  builder.add_action(rare, blend(probability, move_to(end), move_to(otherwise)));
  builder.add_action(entry, move_to(rare));
  if (builder.random.happens(1, 2)) builder.insert_action(entry, builder.any_gamble());
  return entry;
}

}  // namespace

Shape tiny_odds() {
  return {
      .name = "tiny-odds",
      .help = "Probabilities from 1e-7 to 1e-18, on cycles that graph analysis decides or on none",
      .build = build_tiny_odds,
      .weight = 3,
      .early_weight = 1};
}

}  // namespace ssggen::cases
