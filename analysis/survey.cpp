#include "analysis/survey.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "analysis/biases.hpp"
#include "analysis/census.hpp"
#include "support/statistics.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

using Rows = std::vector<std::vector<std::string>>;

std::string game_text(const SurveyedGame& game) {
  Rows rows;
  std::string_view previous_group;
  for (const Field& field : game.fields) {
    const Feature* feature = find_named(feature_table(), field.name);
    const std::string_view group = feature != nullptr ? feature->group : "solving";
    rows.push_back(
        {std::string(group == previous_group ? "" : group), field.name, cell_text(field.cell)});
    previous_group = group;
  }
  return printable(game.name) + ": " + printable(game.property) + "\n" + text_table(rows, {1, 2});
}

std::string set_text(const std::vector<GameSet>& sets, const GameSet& set) {
  std::vector<NamedProperty> asked;
  asked.reserve(set.games.size());
  for (const SurveyedGame& game : set.games) asked.push_back({game.name, game.property});
  Rows rows = {{"feature", "min", "25%", "median", "75%", "max"}};
  for (const Field& field : set.games.front().fields) {
    const std::vector<double> values = set.values_of(field.name);
    if (values.empty()) continue;
    const Summary summary = summarise(values);
    auto& row = rows.emplace_back(1, field.name);
    for (const double value :
         {summary.minimum, summary.p25, summary.median, summary.p75, summary.maximum}) {
      row.push_back(short_number(value));
    }
  }
  return fmt::format("{}: {}\n{}\n{}\n{}\n", printable(set.name), counted(set.games.size(), "game"),
                     property_summary(asked), text_table(rows), join(biases_of(set, sets), "\n"));
}

}  // namespace

Record SurveyedGame::record() const {
  Record row = {{"name", name}};
  row.insert(row.end(), fields.begin(), fields.end());
  row.push_back({"property", property});
  return row;
}

SurveyedGame survey_game(std::string name, const Game& game, const Monitor& monitor) {
  const Features features = analyze(game, monitor);
  SurveyedGame surveyed{
      std::move(name), {}, features.is_decided(), fingerprint(game), game.property()};
  for (const std::string& key : Features::keys()) surveyed.fields.push_back({key, features[key]});
  return surveyed;
}

std::vector<double> GameSet::values_of(std::string_view key) const {
  std::vector<double> values;
  for (const SurveyedGame& game : games) {
    const Field* field = find_named(game.fields, key);
    if (const double* value = field != nullptr ? std::get_if<double>(&field->cell) : nullptr)
      values.push_back(*value);
  }
  return values;
}

void add_to_set(std::vector<GameSet>& sets, const std::string& set, SurveyedGame game) {
  auto found = std::find_if(sets.begin(), sets.end(),
                            [&](const GameSet& known) { return known.name == set; });
  if (found == sets.end()) found = sets.insert(found, {set, {}});
  found->games.push_back(std::move(game));
}

std::string property_summary(const std::vector<NamedProperty>& asked) {
  constexpr std::size_t most_named = 3;
  std::map<std::string, std::vector<std::string>> games_of;
  for (const auto& [game, property] : asked) games_of[property].push_back(game);
  Rows rows;
  for (auto& [property, names] : games_of) {
    const std::size_t count = names.size();
    names.resize(std::min(count, most_named));
    if (count > most_named) names.push_back(fmt::format("and {} more", count - most_named));
    rows.push_back({printable(property), games_of.size() == 1 ? "" : printable(join(names, ", "))});
  }
  return text_table(rows, {1});
}

std::string survey_text(const std::vector<GameSet>& sets) {
  if (sets.size() == 1 && sets[0].games.size() == 1) return game_text(sets[0].games[0]);
  std::vector<std::string> parts;
  parts.reserve(sets.size());
  for (const GameSet& set : sets) parts.push_back(set_text(sets, set));
  return join(parts, "\n");
}

}  // namespace ssggen
