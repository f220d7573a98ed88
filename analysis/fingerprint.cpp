#include "analysis/fingerprint.hpp"

#include "core/game_data.hpp"
#include "support/hash.hpp"
#include "support/numbers.hpp"

namespace ssggen {

std::uint64_t fingerprint(const Game& game) {
  const GameData& data = game.data();
  const Arena& moves = data.masked_arena();
  std::vector<std::uint64_t> probability_hashes;
  for (const Rational& probability : moves.probabilities)
    probability_hashes.push_back(hash_rational(probability));
  const bool earns = has_rewards(data.property.objective);
  std::uint64_t hash = earns
                           ? mix(data.initial_state(), static_cast<std::uint64_t>(game.objective()))
                           : data.initial_state();
  if (is_discounted(data.property.objective)) hash = mix(hash, hash_rational(game.discount()));
  if (const StepWindow steps = data.property.objective.steps(); has_step_bound(game.objective()))
    hash = mix(mix(hash, steps.first), steps.last);
  for (const State state : std::span(data.initial_states()).subspan(1)) hash = mix(hash, state);
  for (const State state : moves.graph.states()) {
    const bool stops_early =
        !data.property.stopped_early.empty() && data.property.stopped_early[state];
    std::uint64_t of_state = (stops_early ? 4 : 0) + (data.property.targets[state] ? 2 : 0) +
                             (data.is_maximizer(state) ? 1 : 0);
    for (const Action action : moves.graph.actions(state)) {
      std::uint64_t of_action = earns ? mix(hash_rational(game.state_reward(state)),
                                            hash_rational(game.action_reward(action)))
                                      : 0;
      for (const Transition transition : moves.graph.transitions(action)) {
        of_action = mix(of_action + moves.graph.successors[transition],
                        probability_hashes[moves.probability_ids[transition]]);
      }
      of_state += of_action;
    }
    hash = mix(hash, of_state);
  }
  return hash;
}

}  // namespace ssggen
