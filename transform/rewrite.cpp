#include "transform/rewrite.hpp"

#include <array>

#include "support/text.hpp"

namespace ssggen {
namespace {

using Origins = Rewrite::Origins;

StateTable variables_from(const StateTable& old, const Origins& origins) {
  std::vector<Variable> variables = old.variables();
  if (variables.empty() && origins.added_values.empty()) return {};
  Valuation of_new_states(variables.size(), INT32_MAX);
  Valuation values;
  for (const State state : IndexRange{0, old.size()}) {
    old.get(state, values);
    std::ranges::transform(of_new_states, values, of_new_states.begin(), std::ranges::min);
  }
  for (std::size_t index = 0; index < variables.size(); ++index) {
    std::int32_t& value = of_new_states[index];
    value = variables[index].is_boolean ? 0 : std::max(value, INT32_MIN + 1) - 1;
    variables[index].low = std::min(variables[index].low, value);
  }
  const bool has_added = !origins.added_values.empty();
  // Without variables, a state is known by its old number.
  const bool needs_number = has_added && variables.empty();
  if (needs_number)
    variables.push_back(
        {"origin", false, 0, static_cast<std::int32_t>(std::ranges::max(origins.of_states))});
  if (has_added) {
    std::string name = origins.added_variable;
    while (find_named(variables, name) != nullptr) name += '_';
    variables.push_back({name, false, 0, std::ranges::max(origins.added_values)});
  }
  StateTable table(std::move(variables));
  table.reserve(origins.of_states.size());
  for (const State origin : origins.of_states) {
    if (origin == none) {
      values = of_new_states;
    } else if (needs_number) {
      values.assign(1, static_cast<std::int32_t>(origin));
    } else {
      old.get(origin, values);
    }
    if (has_added) values.push_back(origins.added_values[table.size()]);
    table.append(values);
  }
  return table;
}

void add_labels(const Game& source, const Origins& origins, Labels& labels) {
  const Labels& old = source.data().arena.labels;
  for (const auto& [old_name, states] : old) {
    if (old_name == "init" || (old_name == "target" && states == source.data().property.targets))
      continue;
    // "target" is for the property's targets.
    std::string name = old_name;
    while (old_name == "target" && old.contains(name)) name += '_';
    StateSet& holds = labels[name] = StateSet();
    for (const State origin : origins.of_states) holds.push_back(origin != none && states[origin]);
  }
  for (const State state : IndexRange{0, size32(origins.of_states)}) {
    if (origins.of_states[state] != none) continue;
    labels.try_emplace("new_state", origins.of_states.size(), false).first->second[state] = true;
  }
}

Rewards rewards_from(const Rewards& old, const Origins& origins) {
  Rewards rewards{.name = old.name,
                  .numbers = old.numbers,
                  .is_rounded = old.is_rounded,
                  .first_negative = old.first_negative};
  for (const State state : IndexRange{0, old.of_states.empty() ? 0 : size32(origins.of_states)}) {
    rewards.of_states.push_back(origins.are_copies[state] ? old.of_states[origins.of_states[state]]
                                                          : NumberTable::zero);
  }
  if (old.of_actions.empty()) return rewards;
  for (const Action origin : origins.of_actions)
    rewards.of_actions.push_back(origin != none ? old.of_actions[origin] : NumberTable::zero);
  return rewards;
}

void add_state_rewards(const std::vector<std::pair<State, Rational>>& added, std::uint32_t states,
                       Rewards& rewards) {
  if (added.empty()) return;
  NumberTable numbers;
  for (const Rational& number : rewards.numbers) numbers.intern(number);
  rewards.of_states.resize(states, NumberTable::zero);
  for (const auto& [state, reward] : added) rewards.of_states[state] = numbers.intern(reward);
  rewards.numbers = std::move(numbers).release();
}

/// As in the source, each is read only when it is wanted. `asked` is the new form of the
/// property's.
std::vector<RewardStructure> structures_from(const Game& source, const SharedRewards& asked,
                                             const std::shared_ptr<const Origins>& origins) {
  std::vector<RewardStructure> structures;
  for (const RewardStructure& old : source.data().arena.reward_structures.get()) {
    const auto make = [=](const Arena&) {
      const SharedRewards& rewards = old.rewards.get(source.data().arena);
      return rewards == source.data().property.objective.rewards()
                 ? asked
                 : std::make_shared<const Rewards>(rewards_from(*rewards, *origins));
    };
    structures.push_back({old.name, Lazy<SharedRewards, Arena>(make)});
  }
  return structures;
}

}  // namespace

Rewrite::Rewrite(Game source)
    : source_(std::move(source)), masked_arena_(source_.data().masked_arena()) {
  require_no_step_bound(source_.objective(), "transformed");
  for (const Rational& probability : masked_arena_.probabilities)
    probability_ids_.push_back(numbers().intern(probability));
}

void Rewrite::add_action(std::span<const Branch> branches, Action origin) {
  game_.add_action(branches);
  origins_.of_actions.push_back(origin);
  const ActionLabels& labels = source_.data().arena.action_labels;
  if (origin != none && !labels[origin].empty()) game_.label_action(labels.index_of(origin));
}

void Rewrite::add_move(State successor, Action origin) {
  add_action(std::array{Branch{successor, NumberTable::one}}, origin);
}

void Rewrite::close(State origin, bool is_copy, Player owner, bool is_target) {
  if (origins_.of_actions.size() == closed_actions_) add_move(state_count());
  closed_actions_ = origins_.of_actions.size();
  origins_.of_states.push_back(origin);
  origins_.are_copies.push_back(is_copy);
  game_.close_state(owner, is_target);
}

void Rewrite::close_copy_of(State origin) {
  close(origin, true, source_.owner(origin), source_.is_target(origin));
}

void Rewrite::close_variant_of(State origin, bool earns, bool is_target) {
  close(origin, earns, source_.owner(origin), is_target);
}

void Rewrite::add_variable(std::string name, std::vector<std::int32_t> values) {
  origins_.added_variable = std::move(name);
  origins_.added_values = std::move(values);
}

void Rewrite::close_helper_of(State origin, const Rational& reward) {
  if (reward != 0) helper_rewards_.emplace_back(state_count(), reward);
  close(origin, false, source_.owner(origin), source_.is_target(origin));
}

void Rewrite::close_new_state(Player owner, bool is_target) {
  close(none, false, owner, is_target);
}

Game Rewrite::finish(std::vector<State> initial_states) && {
  const GameData& old = source_.data();
  const auto origins = std::make_shared<const Origins>(std::move(origins_));
  game_.name_states([variables = old.arena.variables, origins] {
    return variables_from(variables.get(), *origins);
  });
  std::ranges::sort(initial_states);
  Arena arena = std::move(game_).finish_arena(std::move(initial_states));
  arena.is_rounded = old.arena.is_rounded;
  arena.action_labels.names = old.arena.action_labels.names;
  add_labels(source_, *origins, arena.labels);

  SharedRewards asked;
  if (has_rewards(old.property.objective)) {
    Rewards rewards = rewards_from(old.rewards(), *origins);
    add_state_rewards(helper_rewards_, arena.graph.state_count(), rewards);
    asked = std::make_shared<const Rewards>(std::move(rewards));
  }
  arena.reward_structures = Lazy<std::vector<RewardStructure>>(
      [source = source_, asked, origins] { return structures_from(source, asked, origins); });

  Game game = with_standard_property(std::move(arena), old.property.is_complemented);
  if (asked) game = with_rewards(game, old.property.objective, asked, game.data().property.targets);
  Property property = game.data().property;
  property.selection = old.property.selection;
  return Game(GameData(game.data().shared_arena(), std::move(property)));
}

}  // namespace ssggen
