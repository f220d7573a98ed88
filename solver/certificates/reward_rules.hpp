#pragma once

#include "solver/certificates/checker.hpp"

namespace ssggen {

/// find_faults for a property about rewards, once the rows are known to fit the game.
CertificateFaults find_faults_in_rewards(const GameData& game, const Certificate& certificate,
                                         const Monitor& monitor);

}  // namespace ssggen
