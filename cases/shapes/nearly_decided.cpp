#include "cases/shape.hpp"

namespace ssggen::cases {
namespace {

State build_nearly_decided(ShapeBuilder& builder) {
  const State state = builder.add_state(builder.any_player());
  const bool is_near_one = builder.random.happens(1, 2);
  for (std::uint32_t actions = builder.random.in({1, 2}); actions > 0; --actions) {
    const Rational unit = builder.random.happens(1, 2) ? ratio(1, 1'000'000) : builder.small(3, 5);
    const Rational distance = unit * builder.random.in({2, 9});
    builder.add_action(state, builder.gamble(is_near_one ? Rational(1 - distance) : distance));
  }
  return state;
}

}  // namespace

Shape nearly_decided() {
  return {.name = "nearly-decided",
          .help = "Values from 2e-6 to 1e-2 away from 0 or 1",
          .build = build_nearly_decided,
          .early_weight = 1};
}

}  // namespace ssggen::cases
