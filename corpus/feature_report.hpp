#pragma once

#include "analysis/survey.hpp"
#include "properties/model_instance.hpp"
#include "report/feature_page.hpp"

namespace ssggen {

SurveyedGame survey_instance(const ModelInstance& instance, const Game& game);
/// Groups the results into sets. `surveyed[i]` holds the results for `games[i]`.
std::vector<GameSet> sets_of(const std::vector<ModelInstance>& games,
                             std::vector<std::vector<SurveyedGame>> surveyed);

/// What the feature page and its plots show of these sets. No set may be empty.
FeatureReport feature_report(const std::vector<GameSet>& sets,
                             std::vector<FeatureReport::Omissions> left_out = {});

}  // namespace ssggen
