// What a certificate proves, as `verify` tells it.
#pragma once

#include "solver/certificates/checker.hpp"

namespace ssggen {

struct CertificateVerdict {
  CertificateFaults faults;
  /// Unless they are refuted.
  std::optional<std::pair<Amount, Amount>> bounds;
  /// For a threshold, if the bounds lie on one side of it.
  std::optional<bool> holds;

  /// What makes it invalid. With `needs_both_strategies`, the other player's actions count too.
  const std::optional<Refutation>& fault(bool needs_both_strategies) const {
    return faults.bounds || !needs_both_strategies ? faults.bounds : faults.other_player;
  }
};

CertificateVerdict verdict_on(const Game& game, const Certificate& certificate,
                              const Monitor& monitor);

}  // namespace ssggen
