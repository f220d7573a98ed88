#pragma once

#include "core/graph_analysis/predecessors.hpp"
#include "solver/subgame.hpp"

namespace ssggen {

/// Changes the choices of one player until each state reaches an exit with a positive probability.
/// Maximizer's must serve against all of Minimizer's actions, and Minimizer's only against the
/// chosen ones.
void lead_out(const Subgame& game, const Predecessors& predecessors, Player player,
              Choices& choices, const std::vector<bool>& preferred);

/// Changes Maximizer's choices where Minimizer could keep the play from every exit, and nowhere
/// else. It takes `preferred` actions, if any are marked, as far as they serve.
///
/// Positive step rewards count as exits too. Then Minimizer's choices are changed where the play
/// would earn for ever.
///
/// Only under such a proper strategy do values that pass a local check prove anything.
void make_proper(const Subgame& game, const Predecessors& predecessors, Choices& choices,
                 const std::vector<bool>& preferred = {});

}  // namespace ssggen
