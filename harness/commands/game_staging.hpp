#pragma once

#include "harness/arguments/arguments.hpp"
#include "harness/solvers/game_files.hpp"

namespace ssggen {

/// Solvers, bug reports and artifacts need files. This writes each game that is in memory to a
/// temporary folder, and makes its instance one of those files. The result keeps the folders.
/// `keeps_numbers` chooses the explicit format, with every state under its number and with its
/// variables; otherwise it is the PRISM language.
std::vector<GameFiles> stage_games(std::vector<ModelInstance>& instances,
                                   const Arguments& arguments, bool keeps_numbers,
                                   const Monitor& monitor);

}  // namespace ssggen
