#pragma once

#include "analysis/survey.hpp"

namespace ssggen {

/// The feature report as one HTML page. Every set has a game. `failures` are the messages about
/// games that are left out.
std::string feature_report(const std::vector<GameSet>& sets,
                           const std::vector<std::string>& failures = {});

}  // namespace ssggen
