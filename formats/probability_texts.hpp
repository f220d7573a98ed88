#pragma once

#include <string>

#include "core/game_data.hpp"

namespace ssggen {

/// Each of the game's distinct probabilities as text, made once for all transitions.
template <class Spell>
std::vector<std::string> probability_texts(const GameData& game, Spell spell) {
  std::vector<std::string> texts;
  texts.reserve(game.probabilities.size());
  for (const Rational& probability : game.probabilities) texts.push_back(spell(probability));
  return texts;
}

}  // namespace ssggen
