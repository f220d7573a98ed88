#include "cases/disguise.hpp"

namespace ssggen::cases {
namespace {

void put_on_zero_probabilities(TestCase& test, Random& random) {
  // The new successor is reachable anyway, so that every reader finds the same states.
  const std::vector<State> reached = test.game.reached_from({test.game.initial});
  for (const State state : some_states(test.game, random)) {
    if (test.game.is_absorbing(state)) continue;
    Edges& edges = test.game.nodes[state].actions.front();
    edges.push_back({random.any_of(reached), 0});
    sort_by_successor(edges);
  }
}

void take_off_zero_probabilities(TestCase& test) {
  for_each_action(test.game, [](Edges& edges) {
    std::erase_if(edges, [](const auto& edge) { return edge.probability == 0; });
  });
}

}  // namespace

Disguise zero_probabilities() {
  return {.name = "zero-probabilities",
          .help = "A successor of probability 0",
          .put_on = put_on_zero_probabilities,
          .take_off = take_off_zero_probabilities,
          .formats = {"explicit", "prism"},
          .is_optional = true};
}

}  // namespace ssggen::cases
