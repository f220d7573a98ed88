#pragma once

#include "analysis/survey.hpp"
#include "properties/model_instance.hpp"
#include "report/feature_page.hpp"

namespace ssggen {

SurveyedGame survey_instance(const ModelInstance& instance, const Game& game);
/// `surveyed` has the results of each listed game.
std::vector<GameSet> sets_of(const std::vector<ModelInstance>& games,
                             std::vector<std::vector<SurveyedGame>> surveyed);

/// What the feature page and its plots show of these sets. Every set has a game.
FeatureReport feature_report(const std::vector<GameSet>& sets,
                             std::vector<FeatureReport::Omissions> left_out = {});

}  // namespace ssggen
