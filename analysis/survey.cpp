#include "analysis/survey.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "analysis/fingerprint.hpp"
#include "core/game_data.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen {

Record SurveyedGame::record() const {
  Record row = {{"name", name}};
  row.insert(row.end(), fields.begin(), fields.end());
  row.push_back({"property", property.empty() ? Cell() : Cell(property)});
  row.push_back(field_if_any("constants", constants));
  // Programs may count on the places of the columns that were released before these.
  std::stable_partition(row.begin(), row.end(), [](const Field& field) {
    return field.name != "max_distance" && field.name != "expected_steps";
  });
  return row;
}

void SurveyedGame::add_digits_below_doubles(Record& row) const {
  for (const Field& field : fields) {
    if (!field.digits.empty()) row.push_back({field.name + "_text", field.digits});
  }
}

SurveyedGame survey_game(std::string name, const Game& game, const Monitor& monitor) {
  const Features features = analyze(game, monitor);
  SurveyedGame surveyed{
      std::move(name), {}, features.is_decided(), fingerprint(game), game.property()};
  for (const std::string& key : Features::keys())
    surveyed.fields.push_back({key, std::isnan(features[key]) ? Cell() : Cell(features[key])});
  if (features["smallest_probability"] < std::numeric_limits<double>::min()) {
    const Arena& masked_arena = game.data().masked_arena();
    const std::set<ProbabilityId> used(masked_arena.probability_ids.begin(),
                                       masked_arena.probability_ids.end());
    const ProbabilityId least = std::ranges::min(
        used, {},
        [&](ProbabilityId id) -> const Rational& { return masked_arena.probabilities[id]; });
    std::ranges::find(surveyed.fields, "smallest_probability", &Field::name)->digits =
        scientific_text(masked_arena.probabilities[least], 4);
  }
  return surveyed;
}

std::vector<double> GameSet::values_of(std::string_view key) const {
  std::vector<double> values;
  for (const SurveyedGame& game : games) {
    const Field* field = find_named(game.fields, key);
    if (const double* value = field != nullptr ? std::get_if<double>(&field->cell) : nullptr)
      if (std::isfinite(*value)) values.push_back(*value);
  }
  return values;
}

void add_to_set(std::vector<GameSet>& sets, const std::string& set, SurveyedGame game) {
  auto found = std::find_if(sets.begin(), sets.end(),
                            [&](const GameSet& known) { return known.name == set; });
  if (found == sets.end()) found = sets.insert(found, {set, {}});
  found->games.push_back(std::move(game));
}

}  // namespace ssggen
