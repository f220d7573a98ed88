// No play returns to the front, so there the players fight over the probability of getting through,
// and the value is the product.
#include "support/fail.hpp"
#include "support/text.hpp"
#include "transform/rewrite.hpp"
#include "transform/steps.hpp"

namespace ssggen {

Game placed_behind(const Game& game, const Game& front) {
  if (game.initial_states().size() > 1) {
    fail<UsageError>(
        "--behind leads to one initial state, and the game has {}; choose one with a filter",
        with_commas(game.initial_states().size()));
  }
  match(
      game.objective(), [](AnyOf<Reachability, TotalReward>) {},
      [](const ReachabilityReward&) {
        fail<UsageError>(
            "--behind would make a reward over F infinite, since a play may never get through; ask "
            "for Fc");
      },
      [](StepBounded) { refuse_step_bound("put behind another"); },
      [](const DiscountedReward&) {
        fail<UsageError>("--behind takes no discount, which the steps in front would add to");
      });

  Rewrite rewrite(game);
  const State offset = front.state_count();
  const Arena& masked_arena = front.data().masked_arena();
  std::vector<ProbabilityId> ids;
  for (const Rational& probability : masked_arena.probabilities)
    ids.push_back(rewrite.numbers().intern(probability));
  std::vector<Branch> branches;
  for (const State state : front.states()) {
    if (front.is_target(state)) rewrite.add_move(offset + game.initial_state());
    for (const Action action : front.is_target(state) ? IndexRange() : front.actions(state)) {
      branches.clear();
      for (const Transition transition : masked_arena.graph.transitions(action))
        branches.push_back({masked_arena.graph.successors[transition],
                            ids[masked_arena.probability_ids[transition]]});
      rewrite.add_action(branches);
    }
    rewrite.close_new_state(front.owner(state), false);
  }
  for (const State state : game.states())
    rewrite.copy_state(state, [&](State next) { return offset + next; });
  return std::move(rewrite).finish(front.initial_states());
}

}  // namespace ssggen
