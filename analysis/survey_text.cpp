// A survey as text for a terminal.
#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "analysis/biases.hpp"
#include "analysis/feature_table.hpp"
#include "analysis/survey.hpp"
#include "support/numbers.hpp"
#include "support/statistics.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

using Rows = std::vector<std::vector<std::string>>;

std::string property_or_lack(const std::string& property) {
  return property.empty() ? "no property" : printable(property);
}

std::string game_text(const SurveyedGame& game) {
  Rows rows;
  std::string_view previous_group;
  for (const Field& field : game.fields) {
    const Feature* feature = find_named(feature_table(), field.name);
    const std::string_view group = feature != nullptr ? feature->group : "solving";
    rows.push_back(
        {std::string(group == previous_group ? "" : group), field.name, field_text(field)});
    previous_group = group;
  }
  return printable(game.title) + ": " + property_or_lack(game.property) + "\n" +
         text_table(rows, {1, 2});
}

std::string set_text(const std::vector<GameSet>& sets, const GameSet& set) {
  std::vector<NamedProperty> asked;
  asked.reserve(set.games.size());
  for (const SurveyedGame& game : set.games) asked.push_back({game.title, game.property});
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

std::string property_summary(const std::vector<NamedProperty>& asked) {
  constexpr std::size_t widest_property = 60;
  constexpr std::size_t most_properties = 30;
  std::map<std::string, std::vector<std::string>> games_of;
  for (const auto& [game, property] : asked) games_of[property].push_back(game);
  // A set may have another property for each game, as with a discount of its own.
  std::string rest;
  if (games_of.size() > most_properties) {
    std::vector<std::pair<std::string, std::vector<std::string>>> commonest(games_of.begin(),
                                                                            games_of.end());
    std::ranges::stable_sort(commonest, std::greater(),
                             [](const auto& entry) { return entry.second.size(); });
    rest = fmt::format("and {} more\n", games_of.size() - most_properties);
    games_of = {commonest.begin(), commonest.begin() + most_properties};
  }
  Rows rows;
  for (const auto& [property, names] : games_of) {
    const std::string others =
        names.size() > 1 ? fmt::format(" and {} more", names.size() - 1) : "";
    rows.push_back(
        {property_or_lack(property), games_of.size() == 1 ? "" : printable(names[0]) + others});
  }
  // One long property would push all names off the screen.
  std::vector<std::string> long_lines;
  std::erase_if(rows, [&](const auto& row) {
    if (row[0].size() > widest_property)
      long_lines.push_back(std::string(trim(join(row, "  "))) + "\n");
    return row[0].size() > widest_property;
  });
  return text_table(rows, {1}) + join(long_lines, "") + rest;
}

std::string survey_text(const std::vector<GameSet>& sets) {
  if (sets.size() == 1 && sets[0].games.size() == 1) return game_text(sets[0].games[0]);
  std::vector<std::string> parts;
  parts.reserve(sets.size());
  for (const GameSet& set : sets) parts.push_back(set_text(sets, set));
  return join(parts, "\n");
}

}  // namespace ssggen
