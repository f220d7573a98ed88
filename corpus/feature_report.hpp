#pragma once

#include "analysis/survey.hpp"
#include "report/feature_page.hpp"

namespace ssggen {

/// What the feature page and its plots show of these sets. Every set has a game.
FeatureReport feature_report(const std::vector<GameSet>& sets,
                             std::vector<FeatureReport::Omissions> left_out = {});

}  // namespace ssggen
