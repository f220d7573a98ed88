#include "cases/shape.hpp"

namespace ssggen::cases {
namespace {

template <std::uint32_t limit>
State build_many_successors(ShapeBuilder& builder) {
  const IndexRange successors = builder.add_states(limit + builder.random.in({40, 200}));
  const Rational share = ratio(1, limit < 1000 ? 1000 : 100'000);
  Edges edges;
  edges.reserve(successors.size());
  for (const State state : successors) {
    builder.add_action(state, move_to(state - successors.first < limit
                                          ? builder.random.one_of({builder.win, builder.lose})
                                          : builder.win));
    edges.push_back({state, share});
  }
  edges.back().probability = 1 - (successors.size() - 1) * share;
  return builder.add_probabilistic_state(std::move(edges));
}

}  // namespace

Shape many_successors() {
  return {.name = "many-successors",
          .help = "An action with just over 256 successors",
          .build = build_many_successors<256>,
          .cost = Shape::Cost::large};
}

Shape huge_successors() {
  return {.name = "huge-successors",
          .help = "An action with just over 65,536 successors",
          .build = build_many_successors<65'536>,
          .cost = Shape::Cost::huge};
}

}  // namespace ssggen::cases
