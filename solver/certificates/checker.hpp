#pragma once

#include "core/game_data.hpp"
#include "ssggen/certificate.hpp"

namespace ssggen {

/// Whose actions are part of the proof of the bounds: the player who must not be held in a cycle.
inline Player player_in_proof(const Question& question) {
  return question.objective == Objective::reward_f ? Player::minimizer : Player::maximizer;
}

struct CertificateFaults {
  /// In the bounds, or in that player's actions.
  std::optional<Refutation> bounds;
  /// In the other's. It means something only if the bounds hold.
  std::optional<Refutation> other_player;
};

/// The first fault of each kind that `check` finds in the states, as if its slices had run in
/// order.
CertificateFaults check_in_slices(std::uint32_t state_count, const Monitor& monitor,
                                  const std::function<CertificateFaults(IndexRange)>& check);

CertificateFaults find_faults(const Game& game, const Certificate& certificate,
                              const Monitor& monitor);

/// For ssggen's own certificates, before they are written. Throws Error unless the bounds and both
/// strategies are proved.
void require_valid(const Game& game, const Certificate& certificate, const Monitor& monitor);

/// proved_bounds, and the same for any one state.
std::pair<Amount, Amount> proved_amounts(const Game& game, const Certificate& certificate);
std::pair<Amount, Amount> proved_amounts_at(const Game& game, const Certificate& certificate,
                                            State state);

}  // namespace ssggen
