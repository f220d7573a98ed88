#include "ssggen/game.hpp"

#include "core/game_data.hpp"

namespace ssggen {

Game::Game(GameData&& data) : data_(std::make_shared<const GameData>(std::move(data))) {}

std::uint32_t Game::state_count() const { return data_->graph.state_count(); }
std::uint32_t Game::action_count() const { return data_->graph.action_count(); }
std::uint32_t Game::transition_count() const { return data_->graph.transition_count(); }

IndexRange Game::states() const { return data_->graph.states(); }
IndexRange Game::actions(State state) const { return data_->graph.actions(state); }
IndexRange Game::transitions(Action action) const { return data_->graph.transitions(action); }

State Game::initial_state() const { return data_->initial_state; }
Player Game::owner(State state) const { return data_->graph.owners[state]; }
bool Game::is_target(State state) const { return data_->targets[state]; }
bool Game::is_complemented() const { return data_->complemented; }

State Game::successor(Transition transition) const { return data_->graph.successors[transition]; }

const Rational& Game::probability(Transition transition) const {
  return data_->probability(transition);
}

bool Game::operator==(const Game& other) const {
  if (data_->graph != other.data_->graph || data_->targets != other.data_->targets ||
      initial_state() != other.initial_state() || is_complemented() != other.is_complemented()) {
    return false;
  }
  for (const Transition transition : IndexRange{0, transition_count()}) {
    if (probability(transition) != other.probability(transition)) return false;
  }
  return true;
}

}  // namespace ssggen
