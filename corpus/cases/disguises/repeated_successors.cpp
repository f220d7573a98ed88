#include <map>

#include "corpus/cases/disguise.hpp"

namespace ssggen::cases {
namespace {

void put_on_repeated_successors(TestCase& test, Random& random) {
  for (const State state : some_states(test.game, random)) {
    std::vector<Outcomes>& actions = test.game.nodes[state].actions;
    for (Outcomes& outcomes : std::span(actions).first(std::min(actions.size(), most_touched))) {
      auto& outcome = random.any_of(outcomes);
      const Rational part = outcome.probability * random.one_of({2, 5, 7}) / 10;
      outcome.probability -= part;
      outcomes.push_back({outcome.successor, part});
      sort_by_successor(outcomes);
    }
  }
}

void take_off_repeated_successors(TestCase& test) {
  for_each_action(test.game, [](Outcomes& outcomes) {
    std::map<State, std::size_t> place;
    Outcomes distinct;
    distinct.reward = outcomes.reward;
    for (const auto& outcome : outcomes) {
      const auto [known, is_new] = place.try_emplace(outcome.successor, distinct.size());
      if (is_new) distinct.push_back({outcome.successor, 0});
      distinct[known->second].probability += outcome.probability;
    }
    outcomes = std::move(distinct);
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
