#pragma once

#include "core/game_data.hpp"
#include "core/graph_analysis/predecessors.hpp"
#include "ssggen/certificate.hpp"

namespace ssggen {

/// Whose actions are part of the proof of the bounds: the player who must not be held in a cycle.
inline Player player_in_proof(const Property& property) {
  return player_who_must_leave(property.objective);
}

inline const char* name_of(Player player) {
  return player == Player::maximizer ? "Maximizer" : "Minimizer";
}

/// The actions that are left if this player, if any, is held to the certificate's.
inline IndexRange open_actions(const GameData& game, const Certificate& certificate, State state,
                               std::optional<Player> held) {
  const Action chosen = game.graph.first_action[state] + certificate.rows[state].action;
  return game.owners[state] == held ? IndexRange{chosen, chosen + 1} : game.graph.actions(state);
}

/// Counts `needed` down for each counted action that may lead to a reached state. At 0, its own
/// state is reached.
void search_back(const Predecessors& predecessors, std::vector<bool>& counted,
                 std::vector<std::uint32_t>& needed, std::vector<State>& reached, WorkMeter& meter);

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

/// With long fractions, a single slice can take minutes.
inline void check_between_states(State state, const Monitor& monitor) {
  if (state % 64 == 63) monitor.check();
}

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
