// One layer of states for each step, with those that can be reached by then. Where the play ends, a
// state is absorbing and earns nothing. So the game has no other cycle, and a strategy with one
// action for each state is one that counts steps.
#include <numeric>

#include "support/fail.hpp"
#include "support/text.hpp"
#include "transform/rewrite.hpp"
#include "transform/steps.hpp"

namespace ssggen {
namespace {

/// How the layers treat their states.
struct Unrolling {
  /// The objective of the unrolled game.
  ObjectiveData objective;
  /// Targets count from its first step on, and the play ends at its last.
  StepWindow window;
  /// The states of only this step earn, if it is given.
  std::optional<std::uint32_t> earning_step;
};

Unrolling unrolling_of(const ObjectiveData& objective, std::uint32_t steps) {
  const ObjectiveData total(Objective::reward_fc, objective.rewards());
  return match(
      objective,
      [&](AnyOf<Reachability, DiscountedReward>) {
        return Unrolling{objective, {0, steps}};
      },
      [&](AnyOf<ReachabilityReward, TotalReward>) {
        return Unrolling{total, {0, steps}};
      },
      [&](BoundedReachability bounded) {
        return Unrolling{{}, {bounded.steps.first, std::min(bounded.steps.last, steps)}};
      },
      [&](const CumulativeReward& cumulative) {
        return Unrolling{total, {0, std::min(cumulative.steps, steps)}};
      },
      [&](const InstantaneousReward& instantaneous) {
        if (steps < instantaneous.step)
          fail<UsageError>("--unroll {} ends before step {}, which the property asks about", steps,
                           instantaneous.step);
        Rewards of_states = *instantaneous.rewards;
        of_states.of_actions.clear();
        return Unrolling{
            {Objective::reward_fc, std::make_shared<const Rewards>(std::move(of_states))},
            {0, instantaneous.step + 1},
            instantaneous.step};
      });
}

}  // namespace

Game unrolled(const Game& game, std::uint32_t steps, std::uint64_t most_states,
              const Monitor& monitor) {
  const Property& asked = game.data().property;
  const Unrolling plan = unrolling_of(asked.objective, steps);
  Property unbounded = asked;
  unbounded.objective = plan.objective;
  Rewrite rewrite(Game(GameData(game.data().shared_arena(), std::move(unbounded))));

  std::vector<State> layer = game.initial_states();
  std::vector<State> initial(layer.size());
  std::iota(initial.begin(), initial.end(), 0);
  std::vector<State> next_layer;
  // Each state's number in the latest layer that has it.
  std::vector<State> numbers(game.state_count(), 0);
  std::vector<std::int32_t> step_of_states;
  for (std::uint32_t step = 0; !layer.empty(); ++step, layer = std::exchange(next_layer, {})) {
    const std::uint64_t first_of_next = std::uint64_t{rewrite.state_count()} + layer.size();
    if (first_of_next > std::min<std::uint64_t>(most_states, INT32_MAX))
      fail<UsageError>("--unroll makes more than {}; if that is meant, raise --max-states",
                       counted(most_states, "state"));
    const auto in_next_layer = [&](State state) {
      if (numbers[state] < first_of_next) {
        numbers[state] = static_cast<State>(first_of_next + next_layer.size());
        next_layer.push_back(state);
      }
      return numbers[state];
    };
    for (const State state : layer) {
      const bool is_early = step < plan.window.first;
      const bool is_hit = !is_early && asked.targets[state];
      const bool is_stopped = is_early ? !asked.stopped_early.empty() && asked.stopped_early[state]
                                       : asked.stops_at(state);
      const bool ends = is_hit || is_stopped || step == plan.window.last;
      for (const Action action : ends ? IndexRange() : game.actions(state))
        rewrite.copy_action(action, in_next_layer);
      rewrite.close_variant_of(state, !ends && plan.earning_step.value_or(step) == step, is_hit);
      step_of_states.push_back(static_cast<std::int32_t>(step));
      monitor.tick("unrolling", rewrite.state_count(), 0);
    }
  }
  rewrite.add_variable("step", std::move(step_of_states));
  return std::move(rewrite).finish(std::move(initial));
}

}  // namespace ssggen
