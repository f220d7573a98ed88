// The family simple_n_m_SCC of the ATVA 2022 paper: n states in m binary trees, whose levels
// alternate between the players. A leaf returns to its root or goes on to the next, by a fair coin.
// Behind the last tree the target has the probability 3/5, and that is the value.
#include <bit>

#include "generator/families/family_builder.hpp"

namespace ssggen {

GeneratedGame make_scc_trees(const Recipe& recipe, std::uint32_t size) {
  FamilyBuilder game(size - 2);
  const std::uint64_t trees = count_of(recipe, "sccs");
  const auto fair = game.coin({1, 2});
  const ProbabilityId wins = game.numbers().intern({3, 10});
  const ProbabilityId loses = game.numbers().intern({1, 5});
  for (std::uint64_t tree = 1; tree <= trees; ++tree) {
    const State root = game.state_count();
    const auto next_root = static_cast<State>(game.sink * tree / trees);
    const std::uint64_t nodes = next_root - root;
    for (std::uint64_t node = 0; node < nodes; ++node) {
      const bool is_leaf = 2 * node + 1 >= nodes;
      for (const std::uint64_t child : {2 * node + 1, 2 * node + 2}) {
        if (child < nodes) game.add_move(static_cast<State>(root + child));
      }
      if (is_leaf && tree < trees) game.add_toss(fair, root, next_root);
      if (is_leaf && tree == trees) {
        game.add_action({{root, fair.heads}, {game.sink, loses}, {game.target, wins}});
      }
      game.close_state(std::bit_width(node + 1) % 2 == 1 ? Player::maximizer : Player::minimizer);
    }
  }
  return std::move(game).finish_with_value({3, 5});
}

}  // namespace ssggen
