#include "tests/helpers/naive_rewards.hpp"

#include "core/game_data.hpp"

namespace ssggen::test {
namespace {

using Relation = std::vector<std::vector<bool>>;

/// Which states lead to which in the chain, itself included. A target leads nowhere.
Relation paths_of(const Game& game, const std::vector<Action>& chosen) {
  const std::size_t count = game.state_count();
  Relation leads(count, std::vector<bool>(count, false));
  for (const State state : game.states()) {
    leads[state][state] = true;
    for (const Transition transition :
         game.is_target(state) ? IndexRange() : game.transitions(chosen[state]))
      leads[state][game.successor(transition)] = true;
  }
  for (const State via : game.states()) {
    for (const State from : game.states()) {
      for (const State to : leads[from][via] ? game.states() : IndexRange())
        leads[from][to] = leads[from][to] || leads[via][to];
    }
  }
  return leads;
}

/// Gauss and Jordan. No pivot is 0, since the play leaves the states that have terms.
void solve_rows(std::vector<std::vector<Rational>>& rows) {
  for (std::size_t pivot = 0; pivot < rows.size(); ++pivot) {
    const Rational scale = rows[pivot][pivot];
    for (Rational& entry : rows[pivot]) entry /= scale;
    for (std::size_t row = 0; row < rows.size(); ++row) {
      const Rational factor = rows[row][pivot];
      for (std::size_t column = 0; row != pivot && factor != 0 && column <= rows.size(); ++column)
        rows[row][column] -= factor * rows[pivot][column];
    }
  }
}

std::vector<Amount> chain_rewards(const Game& game, const std::vector<Action>& chosen) {
  const std::size_t count = game.state_count();
  const Relation leads = paths_of(game, chosen);
  std::vector<bool> is_recurrent(count, true);
  for (const State state : game.states()) {
    for (const State other : game.states())
      is_recurrent[state] = is_recurrent[state] && (!leads[state][other] || leads[other][state]);
  }
  const auto reward_of = [&](State state) {
    return Rational(game.state_reward(state) + game.action_reward(chosen[state]));
  };

  std::vector<bool> is_infinite(count, false);
  std::vector<std::vector<Rational>> rows(count, std::vector<Rational>(count + 1));
  for (const State state : game.states()) {
    for (const State end : game.states()) {
      if (leads[state][end] && is_recurrent[end] && !game.is_target(end) &&
          (game.objective() == Objective::reward_f || reward_of(end) > 0))
        is_infinite[state] = true;
    }
    rows[state][state] = 1;
    if (is_infinite[state] || is_recurrent[state]) continue;
    rows[state][count] = reward_of(state);
    for (const Transition transition : game.transitions(chosen[state]))
      rows[state][game.successor(transition)] -= game.probability(transition);
  }
  solve_rows(rows);
  std::vector<Amount> values;
  for (const State state : game.states())
    values.push_back(is_infinite[state] ? Amount::infinity() : Amount(rows[state][count]));
  return values;
}

/// Steps to the player's next strategy; false after the last.
bool advance(const Game& game, Player player, std::vector<Action>& chosen) {
  for (const State state : game.states()) {
    if (game.owner(state) != player || game.is_target(state)) continue;
    if (++chosen[state] < game.actions(state).last) return true;
    chosen[state] = game.actions(state).first;
  }
  return false;
}

}  // namespace

std::vector<Amount> brute_force_rewards(const Game& game) {
  std::vector<Action> chosen;
  for (const State state : game.states()) chosen.push_back(game.actions(state).first);
  std::vector<Amount> best(game.state_count());
  do {
    std::vector<Amount> worst(game.state_count(), Amount::infinity());
    do {
      const std::vector<Amount> values = chain_rewards(game, chosen);
      for (const State state : game.states()) worst[state] = std::min(worst[state], values[state]);
    } while (advance(game, Player::minimizer, chosen));
    for (const State state : game.states()) best[state] = std::max(best[state], worst[state]);
  } while (advance(game, Player::maximizer, chosen));
  return best;
}

Game with_random_rewards(const Game& game, Objective objective, std::uint64_t seed, Sizes sizes) {
  Dice dice(~seed);
  const Graph& graph = game.data().graph;
  RewardsBuilder builder(graph);
  const auto draw = [&](std::uint32_t percent) {
    if (dice.between(1, 100) > percent) return NumberTable::zero;
    Rational reward =
        dice.pick({Rational(1), Rational(1), Rational(2), Rational(7, 3), Rational(500)});
    if (sizes == Sizes::wide)
      reward *= Rational(power_of_ten(dice.pick({0, 0, 7, 12, 24}))) / power_of_ten(12);
    return builder.numbers().intern(reward);
  };
  const std::uint32_t of_states = dice.pick({0, 0, 20});
  const std::uint32_t of_actions = dice.pick({20, 50, 90});
  const bool are_sinks_plain = dice.between(0, 7) > 0;
  std::vector<bool> targets = game.data().property.targets;
  for (const State state : game.states()) {
    const bool is_sink = !targets[state] && graph.all_successors(state).size() == 1 &&
                         graph.all_successors(state)[0] == state;
    if (is_sink && are_sinks_plain) {
      targets[state] = objective == Objective::reward_f;
      continue;
    }
    builder.add_to_state(state, draw(of_states));
    for (const Action action : game.actions(state)) builder.add_to_action(action, draw(of_actions));
  }
  return with_rewards(game, objective, std::move(builder).share(), std::move(targets));
}

Game with_sides_swapped(const Game& game) {
  const Property& property = game.data().property;
  return with_rewards(game, game.objective(), property.objective.rewards(), property.targets,
                      Property::Direction::minimum);
}

}  // namespace ssggen::test
