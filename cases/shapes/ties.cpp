// Every state of the cycle has the value of its best exit. A strategy that merely picks a best
// action may go round for ever.
#include "cases/shape.hpp"

namespace ssggen::cases {
namespace {

/// Looks for a probability with which, in doubles, staying in the cycle seems slightly better than
/// the exit.
Rational staying_probability(ShapeBuilder& builder, std::uint32_t percent) {
  const double value = percent / 100.0;
  std::uint32_t stay = 0;
  for (int tries = 0; tries < 40; ++tries) {
    stay = builder.random.in({5, 60});
    if (stay / 100.0 * value + (100 - stay) / 100.0 * value > value) break;
  }
  return ratio(stay, 100);
}

State build_ties(ShapeBuilder& builder) {
  const IndexRange cycle = builder.add_states(builder.count(2, 4));
  const std::uint32_t percent = builder.random.happens(1, 8) ? 100 : builder.random.in({30, 95});
  const State door = builder.random.pick(cycle);
  for (const State state : cycle) {
    builder.add_action(state, blend(staying_probability(builder, percent), move_to(state),
                                    move_to(after(state, cycle))));
    if (builder.random.happens(1, 3))
      builder.insert_action(state, move_to(builder.random.pick(cycle)));
    if (state == door || builder.random.happens(1, 4)) {
      builder.insert_action(state, builder.gamble(ratio(percent, 100)));
    } else if (builder.random.happens(1, 2)) {
      builder.insert_action(state, builder.gamble(builder.hundredths(5, 25)));
    }
  }
  return cycle.first;
}

}  // namespace

Shape ties() {
  return {.name = "ties",
          .help = "Going round a cycle has the same value as leaving it",
          .build = build_ties,
          .weight = 3,
          .early_weight = 24};
}

}  // namespace ssggen::cases
