#include <map>

#include "cases/disguise.hpp"

namespace ssggen::cases {
namespace {

void put_on_repeated_successors(TestCase& test, Random& random) {
  for (const State state : some_states(test.game, random)) {
    std::vector<Edges>& actions = test.game.nodes[state].actions;
    for (Edges& edges : std::span(actions).first(std::min(actions.size(), most_touched))) {
      auto& edge = random.any_of(edges);
      const Rational part = edge.probability * random.one_of({2, 5, 7}) / 10;
      edge.probability -= part;
      edges.push_back({edge.successor, part});
      sort_by_successor(edges);
    }
  }
}

void take_off_repeated_successors(TestCase& test) {
  for_each_action(test.game, [](Edges& edges) {
    std::map<State, std::size_t> place;
    Edges distinct;
    distinct.reward = edges.reward;
    for (const auto& edge : edges) {
      const auto [known, is_new] = place.try_emplace(edge.successor, distinct.size());
      if (is_new) distinct.push_back({edge.successor, 0});
      distinct[known->second].probability += edge.probability;
    }
    edges = std::move(distinct);
  });
}

}  // namespace

Disguise repeated_successors() {
  return {.name = "repeated-successors",
          .help = "An action lists a successor twice",
          .put_on = put_on_repeated_successors,
          .take_off = take_off_repeated_successors,
          .formats = {"explicit", "prism"}};
}

}  // namespace ssggen::cases
