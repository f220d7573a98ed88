// Why the values are right. Each state is given a value, and each action the reward that makes its
// action value equal to that, or worse for its owner. For one action of each state it is equal. So
// the values solve the Bellman equations, which under a discount have no other solution.
//
// Why the rewards lie in their range, of the middle M and the width W. A value is M / (1 - G) plus
// an offset from 0 to W / 4. A reward is then M, plus the state's offset, minus G times the mean of
// the next ones, and is made worse by W / 4 at most.
#include "generator/rewards/planted_discount.hpp"

#include "core/game_data.hpp"
#include "generator/parameters.hpp"

namespace ssggen {

GeneratedGame plant_discounted_rewards(const Game& unrewarded, const Recipe& recipe,
                                       std::uint64_t seed, const Monitor& monitor) {
  constexpr std::uint32_t grid = 250;
  const auto [low, high] = ends_of(recipe, "rewards");
  const Rational middle = (low + high) / 2;
  const Rational step = (high - low) / (4 * grid);
  const Rational& discount = unrewarded.discount();
  Random random(seed);

  Certificate certificate;
  for (std::uint32_t offset = 0; offset <= grid; ++offset)
    certificate.numbers.emplace_back(middle / (1 - discount) + offset * step);
  for (const State state : unrewarded.states()) {
    const std::uint32_t offset = random.pick({0, grid + 1});
    certificate.rows.push_back(
        {offset, offset, random.pick({0, unrewarded.actions(state).size()})});
  }

  RewardsBuilder rewards(unrewarded.data().graph);
  for (const State state : unrewarded.states()) {
    const Certificate::Row row = certificate.rows[state];
    for (const Action action : unrewarded.actions(state)) {
      Rational ahead;
      for (const Transition transition : unrewarded.transitions(action))
        ahead += unrewarded.probability(transition) *
                 certificate.rows[unrewarded.successor(transition)].lower;
      Rational steps = row.lower - discount * ahead;
      if (action != unrewarded.actions(state).first + row.action) {
        const Rational loss = random.pick({1, grid + 1});
        steps += unrewarded.owner(state) == Player::maximizer ? Rational(-loss) : loss;
      }
      rewards.add_to_action(action, rewards.numbers().intern(middle + steps * step));
    }
    monitor.tick("planting rewards", state, unrewarded.state_count());
  }
  const Property& property = unrewarded.data().property;
  Rational value = certificate.lower(unrewarded.initial_state());
  return {
      with_rewards(unrewarded, property.objective, std::move(rewards).share(), property.targets),
      std::move(value), std::move(certificate)};
}

}  // namespace ssggen
