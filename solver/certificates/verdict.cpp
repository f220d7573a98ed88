#include "solver/certificates/verdict.hpp"

namespace ssggen {

std::optional<bool> proved_threshold(const Game& game, const Certificate& certificate) {
  const std::optional<Threshold>& threshold = game.data().property.threshold;
  if (!threshold) return std::nullopt;
  return threshold->holds([&](State state) {
    const auto [lower, upper] = proved_amounts_at(game, certificate, state);
    return threshold->is_met_within(lower, upper);
  });
}

CertificateVerdict verdict_on(const Game& game, const Certificate& certificate,
                              const Monitor& monitor) {
  CertificateVerdict verdict{find_faults(game, certificate, monitor)};
  if (verdict.faults.bounds) return verdict;
  verdict.bounds = proved_amounts(game, certificate);
  verdict.holds = proved_threshold(game, certificate);
  return verdict;
}

}  // namespace ssggen
