// PRISM's combined file (.pexp): a .tra, .sta, .lab and rewards, each under a heading.
#pragma once

#include <optional>

#include "formats/explicit/rewards.hpp"
#include "support/files/source.hpp"

namespace ssggen {

/// Each keeps the line numbers that it has in the whole file.
struct Sections {
  Source transitions;
  std::optional<Source> states;
  std::optional<Source> labels;
  RewardParts<Source> rewards;
};

/// A plain `.tra` is all transitions. Observations are dropped.
Sections sections_of(Source whole);

}  // namespace ssggen
