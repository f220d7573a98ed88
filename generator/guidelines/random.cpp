// Algorithm 3 with no further guideline.
#include "generator/constructions.hpp"
#include "generator/procedures.hpp"

namespace ssggen {

void check_random(const Recipe& recipe) { static_cast<void>(DrawSettings(recipe)); }

GeneratedGame make_random(const Recipe& recipe, std::uint64_t seed, const Monitor& monitor) {
  Generation generation(DrawSettings(recipe), seed, monitor);
  const auto anywhere = SuccessorPool::from(generation.settings.inner);
  const bool aims_back = recipe.get("aim") == "back";

  forward_procedure(
      generation, {1, generation.settings.states}, 0,
      [&](State parent, State child) { generation.filler.add_action(parent, anywhere, {child}); },
      range_of(recipe, "incoming"));
  backward_procedure(
      generation, generation.settings.inner,
      [&](State state) {
        if (aims_back) {
          generation.filler.add_action(state, anywhere, {generation.random.pick({0, state + 1})});
        } else {
          generation.filler.add_action(state, anywhere);
        }
      },
      recipe.get("dead-ends") == "loop" ? DeadEnds::loop : DeadEnds::fill);
  return {std::move(generation.draft).finish()};
}

}  // namespace ssggen
