// The algorithms that look for optimal strategies, in doubles. The prover then makes their result
// sound.
#pragma once

#include "solver/subgame.hpp"
#include "ssggen/solve.hpp"
#include "support/record.hpp"

namespace ssggen {

/// One part of the game. `values` comes with those of the exits, and `choices` with a first guess.
struct StrategySearch {
  const Subgame& game;
  const SolveOptions& options;
  Counters& counters;
  std::vector<double> values;
  Choices choices;
};

void search_si(StrategySearch& search);
void search_lp_si(StrategySearch& search);
void search_ptvi(StrategySearch& search);
void search_ptbvi(StrategySearch& search);

}  // namespace ssggen
