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
  /// For rewards: the index that stands for infinity, if any does. Its number is -1.
  std::optional<std::uint32_t> infinity;

  const Rational& lower(State state) const { return numbers[rows[state].lower]; }
  const Rational& upper(State state) const { return numbers[rows[state].upper]; }
};

/// The first rule that a certificate breaks.
struct Refutation {
  State state;
  std::string rule;
};

/// Nothing if the certificate proves its bounds, in exact arithmetic. That includes Maximizer's
/// actions; or Minimizer's, for the objective `reward_f`.
std::optional<Refutation> verify(const Game& game, const Certificate& certificate,
                                 const Monitor& monitor = {});

/// The same, and the other player's actions must secure their bounds too.
std::optional<Refutation> verify_strategies(const Game& game, const Certificate& certificate,
                                            const Monitor& monitor = {});

/// The lower and upper bound that a valid certificate puts on the answer to the game's property.
/// Throws UsageError if one is infinite.
std::pair<Rational, Rational> proved_answer(const Game& game, const Certificate& certificate);

/// The same for any game: an infinite bound is empty.
std::pair<std::optional<Rational>, std::optional<Rational>> proved_bounds(
    const Game& game, const Certificate& certificate);
/// Whether the property's threshold is met. Nothing if it has none, or if the bounds lie on both
/// sides of it.
std::optional<bool> proved_threshold(const Game& game, const Certificate& certificate);

Certificate read_certificate(const std::filesystem::path& path);
void write_certificate(const Certificate& certificate, const std::filesystem::path& path);

}  // namespace ssggen
