#pragma once

#include <string>

#include "ssggen/generate.hpp"
#include "support/text.hpp"

namespace ssggen::test {

/// From words such as "randomscc states=100 scc-size=3..5".
inline Recipe recipe_of(const std::string& words) {
  const auto parts = split(words, ' ');
  Recipe recipe(parts[0]);
  for (std::size_t index = 1; index < parts.size(); ++index) {
    const auto setting = split(parts[index], '=');
    recipe.set(setting[0], setting[1]);
  }
  return recipe;
}

inline Game game_of(const std::string& words, std::uint64_t seed = 0) {
  return generate(recipe_of(words), seed).game;
}

}  // namespace ssggen::test
