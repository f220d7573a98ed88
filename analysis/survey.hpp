// Analysed games, in sets.
#pragma once

#include "analysis/feature_table.hpp"
#include "support/record.hpp"

namespace ssggen {

struct SurveyedGame {
  std::string name;
  /// The features in the table's order, then perhaps `value`, `hardness`, `traits` and
  /// `expected_steps`.
  Record fields;
  bool is_decided = false;
  std::uint64_t fingerprint = 0;
  /// Empty if it has no property. The features that need one then have no value.
  std::string property;
  /// For people, the name with an instance's constants; for programs, all constants.
  std::string title = name;
  std::string constants;

  /// The name, the fields, the property and the constants; and the newest features last.
  Record record() const;
  /// For JSON, whose readers would round such a number to 0: its text, under a key of its own.
  void add_digits_below_doubles(Record& row) const;
};

SurveyedGame survey_game(std::string name, const Game& game, const Monitor& monitor);

struct GameSet {
  std::string name;
  std::vector<SurveyedGame> games;

  /// A numeric field of each game in which it is finite.
  std::vector<double> values_of(std::string_view key) const;
};

/// Adds a game to the set of this name, which is made if need be.
void add_to_set(std::vector<GameSet>& sets, const std::string& set, SurveyedGame game);

struct NamedProperty {
  std::string game;
  std::string property;
};

/// For a terminal: each property once, with the first game that it was asked of if there are
/// others.
std::string property_summary(const std::vector<NamedProperty>& asked);

/// For a terminal: one game's features by group, or each set's summary and biases.
std::string survey_text(const std::vector<GameSet>& sets);

}  // namespace ssggen
