// Proofs of bounds on a game's values. docs/solving.md gives the rules.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "ssggen/game.hpp"
#include "ssggen/monitor.hpp"

namespace ssggen {

struct Certificate {
  struct Row {
    /// Indices into `numbers`.
    std::uint32_t lower;
    std::uint32_t upper;
    /// The owner's choice, counted from 0 among the state's actions.
    std::uint32_t action;
  };

  std::vector<Rational> numbers;
  /// One a state.
  std::vector<Row> rows;

  const Rational& lower(State state) const { return numbers[rows[state].lower]; }
  const Rational& upper(State state) const { return numbers[rows[state].upper]; }
};

}  // namespace ssggen
