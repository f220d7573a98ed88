#include "cases/shape.hpp"

namespace ssggen::cases {
namespace {

State build_long_decimals(ShapeBuilder& builder) {
  const State state = builder.add_state(builder.any_player());
  for (std::uint32_t actions = builder.random.in({1, 2}); actions > 0; --actions) {
    const std::uint32_t digits = builder.random.one_of({8U, 12U, 21U, 30U});
    mpz_class number = builder.random.in({1, 8});
    for (std::uint32_t place = 1; place < digits; ++place)
      number = 10 * number + builder.random.in({1, 9});
    const Rational probability = Rational(number) / power_of_ten(digits);
    // The self-loop amplifies an error in the later digits.
    builder.add_action(state,
                       blend(builder.small(0, 3), builder.gamble(probability), move_to(state)));
  }
  return state;
}

}  // namespace

Shape long_decimals() {
  return {.name = "long-decimals",
          .help = "Probabilities of up to 30 digits",
          .build = build_long_decimals,
          .cost = Shape::Cost::slow,
          .early_weight = 1};
}

}  // namespace ssggen::cases
