#pragma once

#include "ssggen/certificate.hpp"

namespace ssggen {

struct CertificateFaults {
  /// In the bounds, or in Maximizer's actions, which are part of their proof.
  std::optional<Refutation> bounds;
  /// It means something only if the bounds hold.
  std::optional<Refutation> minimizer;
};

CertificateFaults find_faults(const Game& game, const Certificate& certificate,
                              const Monitor& monitor);

/// For ssggen's own certificates, before they are written. Throws Error unless the bounds and both
/// strategies are proved.
void require_valid(const Game& game, const Certificate& certificate, const Monitor& monitor);

/// proved_answer for any one state.
std::pair<Rational, Rational> proved_answer_at(const Game& game, const Certificate& certificate,
                                               State state);

}  // namespace ssggen
