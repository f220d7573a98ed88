// Chains of N states that each loop or move on, and a last state that gambles: it moves to the
// target or the sink.
#include "generator/families/family_builder.hpp"

namespace ssggen {
namespace {

struct Chain {
  Rational moves_on;
  Rational last_prize;
  /// A gamble that every state but the last may take in place of going on.
  std::optional<Rational> early_prize;
};

GeneratedGame make_chain(const Chain& chain, std::uint32_t size) {
  FamilyBuilder game(size + 1);
  const auto step = game.coin(chain.moves_on);
  const auto early = game.coin(chain.early_prize.value_or(chain.last_prize));
  for (const State state : IndexRange{0, size}) {
    if (chain.early_prize) game.add_gamble(early);
    game.add_toss(step, state + 1, state);
    game.close_state(Player::maximizer);
  }
  game.add_gamble(game.coin(chain.last_prize));
  game.close_state(Player::maximizer);
  return std::move(game).finish_with_value(
      std::max(chain.last_prize, chain.early_prize.value_or(0)));
}

}  // namespace

GeneratedGame make_tvi_chain(const Recipe&, std::uint32_t size) {
  return make_chain({{1, 2}, {3, 5}, std::nullopt}, size);
}

GeneratedGame make_ovi_chain(const Recipe&, std::uint32_t size) {
  return make_chain({{1, 100}, {49, 100}, Rational(1, 2)}, size);
}

GeneratedGame make_slow_chain(const Recipe&, std::uint32_t size) {
  return make_chain({{1, 100}, {49, 100}, std::nullopt}, size);
}

}  // namespace ssggen
