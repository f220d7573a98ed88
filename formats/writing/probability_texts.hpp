#pragma once

#include <string>

#include "core/arena.hpp"

namespace ssggen {

/// Each of the arena's distinct probabilities as text, made once for all transitions.
template <class Spell>
auto probability_texts(const Arena& arena, Spell spell) {
  std::vector<decltype(spell(Rational()))> texts;
  texts.reserve(arena.probabilities.size());
  for (const Rational& probability : arena.probabilities) texts.push_back(spell(probability));
  return texts;
}

}  // namespace ssggen
