// Algorithm 3 with no further guideline.
#include "generator/constructions.hpp"
#include "generator/procedures.hpp"

namespace ssggen {

void check_random(const Recipe& recipe) { static_cast<void>(Shape(recipe)); }

GeneratedGame make_random(const Recipe& recipe, std::uint64_t seed, const Monitor& monitor) {
  Workshop shop(Shape(recipe), seed, monitor);
  const auto anywhere = SuccessorPool::from(shop.shape.inner);
  const bool aims_back = recipe.get("aim") == "back";

  forward_procedure(
      shop, {1, shop.shape.states}, 0,
      [&](State parent, State child) { shop.filler.add_action(parent, anywhere, {child}); },
      range_of(recipe, "incoming"));
  backward_procedure(
      shop, shop.shape.inner,
      [&](State state) {
        if (aims_back) {
          shop.filler.add_action(state, anywhere, {shop.random.pick({0, state + 1})});
        } else {
          shop.filler.add_action(state, anywhere);
        }
      },
      recipe.get("dead-ends") == "loop" ? DeadEnds::loop : DeadEnds::fill);
  return {std::move(shop.draft).finish()};
}

}  // namespace ssggen
