#include "corpus/feature_report.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "analysis/biases.hpp"
#include "report/page.hpp"

namespace ssggen {
namespace {

Distribution distribution_of(const Feature& feature, const std::vector<GameSet>& sets) {
  Distribution distribution{.name = std::string(feature.name),
                            .group = std::string(feature.group),
                            .caption = std::string(feature.definition),
                            .is_percentage = feature.is_percentage()};
  for (const GameSet& set : sets)
    distribution.sets.push_back({set.name, set.values_of(feature.name)});
  return distribution;
}

}  // namespace

SurveyedGame survey_instance(const ModelInstance& instance, const Game& game) {
  SurveyedGame surveyed = survey_game(instance.name, game, instance.options.monitor);
  surveyed.title = instance.title();
  surveyed.constants = instance.constants();
  return surveyed;
}

std::vector<GameSet> sets_of(const std::vector<ModelInstance>& games,
                             std::vector<std::vector<SurveyedGame>> surveyed) {
  std::vector<GameSet> sets;
  for (std::size_t index = 0; index < games.size(); ++index) {
    for (SurveyedGame& game : surveyed[index])
      add_to_set(sets, games[index].group_or_set(), std::move(game));
  }
  return sets;
}

FeatureReport feature_report(const std::vector<GameSet>& sets,
                             std::vector<FeatureReport::Omissions> left_out) {
  FeatureReport report{.left_out = std::move(left_out)};
  for (const GameSet& set : sets) {
    report.sets.push_back({set.name, set.games.size(), biases_of(set, sets), gaps_of(set)});
    for (const SurveyedGame& game : set.games) {
      Record& row = report.games.emplace_back(game.record());
      put_constants_beside_name(row);
      if (sets.size() > 1) row.insert(row.begin() + 1, {"set", set.name});
    }
  }
  for (const Feature& feature : feature_table()) {
    if (feature.is_plotted()) report.distributions.push_back(distribution_of(feature, sets));
    report.definitions.push_back(fmt::format("{}: {}", feature.name, feature.definition));
  }
  if (std::ranges::any_of(sets,
                          [](const GameSet& set) { return !set.values_of("value").empty(); })) {
    report.distributions.push_back(distribution_of(
        {.name = "value", .group = "solving", .definition = "The value of the initial state."},
        sets));
  }
  return report;
}

}  // namespace ssggen
