#include "ssggen/game.hpp"

#include "core/game_data.hpp"
#include "support/text.hpp"

namespace ssggen {

Game::Game(GameData&& data) : data_(std::make_shared<const GameData>(std::move(data))) {}

std::uint32_t Game::state_count() const { return data_->graph.state_count(); }
std::uint32_t Game::action_count() const { return data_->graph.action_count(); }
std::uint32_t Game::transition_count() const {
  return data_->masked_arena().graph.transition_count();
}

IndexRange Game::states() const { return data_->graph.states(); }
IndexRange Game::actions(State state) const { return data_->graph.actions(state); }
IndexRange Game::transitions(Action action) const {
  return data_->masked_arena().graph.transitions(action);
}

const std::vector<State>& Game::initial_states() const { return data_->initial_states(); }
State Game::initial_state() const { return data_->initial_state(); }
Player Game::owner(State state) const { return data_->owners[state]; }
bool Game::is_target(State state) const { return data_->property.targets[state]; }
bool Game::is_complemented() const { return data_->property.is_complemented; }
bool Game::is_rounded() const { return data_->arena.is_rounded || data_->rewards().is_rounded; }
const std::string& Game::property() const { return data_->property.text; }

State Game::successor(Transition transition) const {
  return data_->masked_arena().graph.successors[transition];
}

const Rational& Game::probability(Transition transition) const {
  return data_->masked_arena().probability(transition);
}

std::vector<std::string> Game::variable_names() const {
  return names_of(data_->arena.variables.get().variables());
}

std::vector<std::int32_t> Game::valuation(State state) const {
  Valuation values;
  const StateTable& table = data_->arena.variables.get();
  if (table.size() > 0) table.get(state, values);
  return values;
}

std::string_view Game::action_label(Action action) const {
  return data_->arena.action_labels[action];
}

Objective Game::objective() const { return data_->property.objective.kind(); }
const Rational& Game::state_reward(State state) const { return data_->rewards().of_state(state); }
const Rational& Game::action_reward(Action action) const {
  return data_->rewards().of_action(action);
}

const Rational& Game::discount() const { return data_->property.objective.discount(); }

std::optional<std::uint32_t> Game::step_bound() const {
  const ObjectiveData& asked = data_->property.objective;
  return has_step_bound(asked) ? std::optional(asked.steps().last) : std::nullopt;
}

bool Game::operator==(const Game& other) const {
  if (data_->masked_arena().graph != other.data_->masked_arena().graph ||
      data_->owners != other.data_->owners ||
      data_->property.targets != other.data_->property.targets ||
      initial_states() != other.initial_states() || is_complemented() != other.is_complemented() ||
      objective() != other.objective() || discount() != other.discount() ||
      data_->property.objective.steps() != other.data_->property.objective.steps() ||
      data_->property.stopped_early != other.data_->property.stopped_early) {
    return false;
  }
  for (const Transition transition : IndexRange{0, transition_count()}) {
    if (probability(transition) != other.probability(transition)) return false;
  }
  for (const State state : has_rewards(objective()) ? states() : IndexRange()) {
    if (state_reward(state) != other.state_reward(state)) return false;
    for (const Action action : actions(state)) {
      if (action_reward(action) != other.action_reward(action)) return false;
    }
  }
  return true;
}

}  // namespace ssggen
