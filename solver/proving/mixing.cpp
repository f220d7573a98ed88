#include "solver/proving/mixing.hpp"

namespace ssggen {

bool may_mix_well(const Subgame& game) {
  constexpr double least_growth = 0.2;
  if (game.exits().size() >= game.inner_count / 8) return true;
  const std::size_t enough = std::min<std::size_t>(game.inner_count / 8, 30'000);
  std::vector<State> found = {game.inner_count / 2};
  StateSet is_found = set_of(found, game.graph.state_count());
  std::size_t inside = 0;
  while (inside < found.size() && found.size() < enough) {
    for (const std::size_t end = found.size(); inside < end; ++inside) {
      for (const State next : game.graph.all_successors(found[inside])) {
        if (next >= game.inner_count || is_found[next]) continue;
        is_found[next] = true;
        found.push_back(next);
      }
    }
  }
  return static_cast<double>(found.size() - inside) >=
         least_growth * static_cast<double>(found.size());
}

}  // namespace ssggen
