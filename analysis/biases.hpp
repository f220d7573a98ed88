// What a benchmark set leaves out or repeats, in plain words.
#pragma once

#include "analysis/survey.hpp"

namespace ssggen {

/// Sentences on one set. Duplicates are looked for in all of `sets`.
std::vector<std::string> biases_of(const GameSet& set, const std::vector<GameSet>& sets);

/// For each of the paper's features with a wide range that no game of the set covers, a sentence.
std::vector<std::string> gaps_of(const GameSet& set);

}  // namespace ssggen
