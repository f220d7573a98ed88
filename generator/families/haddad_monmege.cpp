// Two ladders of N steps lead from the start to the target and to the sink. Each step falls back
// to the start with probability 1/2, so value iteration converges very slowly. By symmetry the
// value is 1/2.
#include "generator/families/family_builder.hpp"

namespace ssggen {

GeneratedGame make_haddad_monmege(const Recipe&, std::uint32_t size) {
  FamilyBuilder game(2 * size - 1);
  const auto fair = game.coin({1, 2});
  // The ladders interleave: odd states lead to the sink, even ones to the target.
  game.add_toss(fair, 1, 2);
  game.close_state(Player::maximizer);
  for (const State state : IndexRange{1, game.sink}) {
    game.add_toss(fair, 0, state + 2);
    game.close_state(Player::maximizer);
  }
  return std::move(game).finish_with_value({1, 2});
}

}  // namespace ssggen
