#pragma once

#include "properties/read_game.hpp"
#include "ssggen/error.hpp"
#include "tests/helpers/catch.hpp"
#include "tests/helpers/naive.hpp"

namespace ssggen::test {

/// Reads a model in the PRISM language, as if from the file m.prism.
inline Game model_of(const std::string& text, const std::string& property = "",
                     const std::string& constants = "") {
  ReadOptions options;
  options.property = property;
  options.constants = constants;
  return read_game_from(text, "m.prism", options);
}

inline std::string fault_of(const std::string& text,
                            const std::string& property = "Pmax=? [F true]",
                            const std::string& constants = "") {
  return message_of<Error>([&] { model_of(text, property, constants); });
}

/// The answer to the game's question, by brute force.
inline Rational answer_of(const Game& game) {
  const Rational value = brute_force_values(game)[game.initial_state()];
  return game.is_complemented() ? 1 - value : value;
}

}  // namespace ssggen::test
