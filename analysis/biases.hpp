// What a benchmark set leaves out or repeats, in plain words.
#pragma once

#include "analysis/survey.hpp"

namespace ssggen {

/// Sentences on one set. Duplicates are looked for in all of `sets`.
std::vector<std::string> biases_of(const GameSet& set, const std::vector<GameSet>& sets);

/// A sentence for each plotted feature that has a wide range which no game of the set covers.
std::vector<std::string> gaps_of(const GameSet& set);

}  // namespace ssggen
