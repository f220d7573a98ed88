// The steps are the rewards of the Markov chain that the optimal strategies leave.
#include "solver/task.hpp"

namespace ssggen {

std::optional<double> expected_steps(const Game& game, const Monitor& monitor) {
  if (is_discounted(game.objective()))
    return expected_steps(DiscountReduction(game.data()).game(), monitor);
  const Problem problem(game.data(), monitor);
  if (problem.unknown_initial_states().empty()) return 0;
  const Solution optimal = solve(problem, {.monitor = monitor, .every_state = true});
  monitor.check();
  if (!optimal.converged) return std::nullopt;

  const Game chain = with_actions(game, [&](State state, Action action) {
    return action == game.data().graph.first_action[state] + optimal.actions[state];
  });
  Property property{.text = "steps", .filtered = game.initial_states()};
  for (const State state : game.states())
    property.targets.push_back(problem.value_class(state) != ValueClass::unknown);
  property.selection = Property::Selection::greatest;
  property.objective = {Objective::reward_f,
                        std::make_shared<const Rewards>(Rewards{
                            .of_states = std::vector(game.state_count(), NumberTable::one)})};
  const Solution steps =
      solve(Game(GameData(chain.data().shared_arena(), std::move(property))), {.monitor = monitor});
  monitor.check();
  return steps.converged ? std::optional(steps.value) : std::nullopt;
}

}  // namespace ssggen
