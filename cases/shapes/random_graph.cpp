#include "cases/shape.hpp"

namespace ssggen::cases {
namespace {

State build_random_graph(ShapeBuilder& builder) {
  const State entry = builder.add_state(builder.any_player());
  const IndexRange states = {entry, entry + builder.count(2, 12)};
  while (builder.add_state(builder.any_player()) + 1 < states.last) continue;
  const auto any_successor = [&] {
    return builder.random.happens(1, 3) ? builder.random.one_of({builder.win, builder.lose})
                                        : builder.random.pick(states);
  };
  for (const State state : states) {
    for (const std::uint32_t action : IndexRange{0, builder.random.in({1, 3})}) {
      std::vector<State> successors = {action > 0                ? any_successor()
                                       : state + 1 < states.last ? state + 1
                                                                 : builder.win};
      for (std::uint32_t more = builder.random.in({0, 2}); more > 0; --more)
        successors.push_back(any_successor());
      builder.insert_action(state, builder.spread(successors));
    }
  }
  return entry;
}

}  // namespace

Shape random_graph() {
  return {.name = "random",
          .help = "Random owners, actions and successors",
          .build = build_random_graph,
          .weight = 4,
          .early_weight = 2};
}

}  // namespace ssggen::cases
