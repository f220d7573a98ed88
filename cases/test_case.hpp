// A game together with all that a file and a property can vary about it.
#pragma once

#include <filesystem>
#include <optional>

#include "formats/dialect.hpp"
#include "formats/format_table.hpp"
#include "transform/editable_game.hpp"

namespace ssggen::cases {

/// By default, the first player is Maximizer and is asked for the probability of reaching a target.
struct PropertyForm {
  struct Bound {
    Rational value;
    bool is_strict = false;
    /// Used only for a chain. Elsewhere the direction follows from the player's aim.
    bool is_from_below = true;

    bool operator==(const Bound&) const = default;
  };

  /// In an MDP, this makes the one player Minimizer.
  bool asks_minimizer = false;
  bool swaps_players = false;
  bool is_safety = false;
  bool is_until = false;
  /// For the objective Fc, which is then asked as C.
  bool ignores_targets = false;
  std::optional<Bound> threshold;

  bool operator==(const PropertyForm&) const = default;
};

/// One half is 0.5, 5e-1, 5.0E-01, the same with 25 zeros, 0.500000, .5 or 1/2.
enum class Notation : std::uint8_t {
  plain,
  exponent,
  scientific,
  long_scientific,
  padded,
  bare_point,
  fraction
};
/// Shared ones are the same for all of a player's actions.
enum class ActionNames : std::uint8_t { absent, distinct, shared };

struct Spelling {
  Notation notation = Notation::plain;
  /// The seed of the labels' order; 0 for the usual one.
  std::uint64_t label_order = 0;
  /// Then 60 more labels come before "target".
  bool has_many_labels = false;
  ActionNames action_names = ActionNames::absent;
  bool has_comments = false;
  bool has_carriage_returns = false;
  bool has_final_newline = true;

  bool operator==(const Spelling&) const = default;
};

struct TestCase {
  /// The test case that is closest to a game that was read.
  static TestCase of(const Game& game);

  /// The file's player, from 0, who has this role.
  std::uint32_t player_of(Player role) const {
    return (role == Player::minimizer) != form.swaps_players ? 1 : 0;
  }
  std::string property(const Format& format) const;
  /// The game that the property makes of it, with the same states. Under `G`, its values are still
  /// those of reaching a target.
  Game played() const;

  /// Writes `stem` with the format's extensions, and returns the files: the model first, and the
  /// `.props` last.
  std::vector<std::filesystem::path> write(const Format& format,
                                           const std::filesystem::path& stem) const;

  bool operator==(const TestCase&) const = default;

  EditableGame game;
  ModelType type = ModelType::smg;
  PropertyForm form;
  Spelling spelling;
  Dialect dialect = Dialect::prism;
};

}  // namespace ssggen::cases
