#include "core/assembler.hpp"
#include "support/fail.hpp"

namespace ssggen {
namespace {

Rational checked_reward(State state, Rational reward, Objective objective) {
  reward.canonicalize();
  if (reward < 0 && !is_discounted(objective))
    fail<UsageError>("state {} has a negative reward, which needs a discount", state);
  return reward;
}

}  // namespace

State GameBuilder::add_state(Player owner) {
  states_.push_back({owner, false, {}});
  return size32(states_) - 1;
}

State GameBuilder::add_target() {
  const State state = add_state(Player::maximizer);
  states_.back().is_target = true;
  return state;
}

State GameBuilder::add_sink() {
  const State state = add_state(Player::maximizer);
  add_action(state, {{state, 1}});
  return state;
}

void GameBuilder::add_action(State state, std::vector<Outcome> outcomes) {
  if (state >= states_.size()) fail<UsageError>("state {} has not been added", state);
  for (Outcome& outcome : outcomes) outcome.probability.canonicalize();
  states_[state].actions.push_back(std::move(outcomes));
}

void GameBuilder::add_action(State state, std::vector<Outcome> outcomes, const Rational& reward) {
  Rational checked = checked_reward(state, reward, objective_);
  add_action(state, std::move(outcomes));
  Entry& entry = states_[state];
  entry.action_rewards.resize(entry.actions.size() - 1);
  entry.action_rewards.push_back(std::move(checked));
}

void GameBuilder::set_reward(State state, const Rational& reward) {
  if (state >= states_.size()) fail<UsageError>("state {} has not been added", state);
  states_[state].reward = checked_reward(state, reward, objective_);
}

void GameBuilder::set_discount(const Rational& discount) {
  Rational plain = discount;
  plain.canonicalize();
  require_discount(plain);
  discount_ = std::move(plain);
  objective_ = Objective::reward_discounted;
}

Game GameBuilder::build(State initial_state) const {
  if (is_discounted(objective_) && discount_ == 1)
    fail<UsageError>("a discounted reward needs a discount");
  if (has_step_bound(objective_))
    fail<UsageError>("a step bound is asked of a model's file, by a property");
  if (initial_state >= states_.size()) {
    fail<UsageError>("the initial state {} has not been added", initial_state);
  }
  GameAssembler assembler;
  for (const Entry& entry : states_) {
    const State state = assembler.state_count();
    if (entry.actions.empty() && !entry.is_target)
      fail<UsageError>("state {} has no action", state);
    if (entry.is_target && is_discounted(objective_))
      fail<UsageError>("state {} is a target, and a discounted reward has none; add a sink", state);
    for (const auto& outcomes : entry.actions) {
      std::vector<Branch> branches;
      Rational total;
      for (const auto& [successor, probability] : outcomes) {
        if (successor >= states_.size()) {
          fail<UsageError>("state {} leads to state {}, which has not been added", state,
                           successor);
        }
        if (probability < 0) fail<UsageError>("state {} has a negative probability", state);
        if (probability > 0)
          branches.push_back({successor, assembler.numbers().intern(probability)});
        total += probability;
      }
      if (total != 1) {
        fail<UsageError>("an action of state {} has probabilities that sum to {}", state,
                         total.get_str());
      }
      assembler.add_action(branches);
    }
    assembler.close_state(entry.owner, entry.is_target);
  }
  return with_rewards(
      std::move(assembler).finish(initial_state), {objective_, nullptr, discount_},
      [&](State state) { return checked_reward(state, states_[state].reward, objective_); },
      [&](State state, std::uint32_t place) {
        const std::vector<Rational>& rewards = states_[state].action_rewards;
        return place < rewards.size() ? checked_reward(state, rewards[place], objective_)
                                      : Rational(0);
      });
}

}  // namespace ssggen
