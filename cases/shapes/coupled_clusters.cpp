#include "cases/shape.hpp"

namespace ssggen::cases {
namespace {

/// Value iteration that stops at a change below d is off by d divided by the rate at which plays
/// end. For d = 1e-10 to show at a tolerance of 1e-6, that rate must be well below 1e-4. A sound
/// iteration then needs half a million rounds, so only a game with no other shape gets such a rate.
/// The clusters have several states, so that dividing out a self-loop does not help.
State build_coupled_clusters(ShapeBuilder& builder) {
  const bool is_slowest = builder.is_alone && builder.random.happens(2, 3);
  const Rational leak = is_slowest ? ratio(5, 100'000) : builder.small(1, 3);
  const std::uint32_t size = is_slowest ? 2 : builder.count(2, 4);
  const IndexRange first = builder.add_states(size, builder.any_player());
  const IndexRange second = builder.add_states(size, builder.any_player());
  for (const auto& [own, other, end] :
       {std::tuple(first, second, builder.lose), std::tuple(second, first, builder.win)}) {
    for (const State state : own) {
      for (std::uint32_t left = state == own.first ? 2 : 1; left > 0; --left) {
        const State across = builder.random.pick(other);
        const Edges leaving = blend(builder.hundredths(40, 60), move_to(end), move_to(across));
        const Edges staying = builder.spread({after(state, own), builder.random.pick(own)});
        builder.add_action(state, blend(leak, leaving, staying));
      }
    }
  }
  return first.first;
}

}  // namespace

Shape coupled_clusters() {
  return {.name = "coupled-clusters",
          .help = "Two well-mixed clusters that leak from 1e-1 to 5e-5 a step",
          .build = build_coupled_clusters,
          .cost = Shape::Cost::slow,
          .weight = 3,
          .early_weight = 1};
}

}  // namespace ssggen::cases
