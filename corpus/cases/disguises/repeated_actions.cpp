#include <set>

#include "corpus/cases/disguise.hpp"

namespace ssggen::cases {
namespace {

void put_on_repeated_actions(TestCase& test, Random& random) {
  for (const State state : some_states(test.game, random)) {
    std::vector<Outcomes>& actions = test.game.nodes[state].actions;
    if (actions.empty()) continue;
    Outcomes copy = random.any_of(actions);
    actions.push_back(std::move(copy));
  }
}

void take_off_repeated_actions(TestCase& test) {
  for (Node& node : test.game.nodes) {
    if (node.actions.size() < 2) continue;
    std::set<Outcomes, ActionOrder> seen;
    std::erase_if(node.actions,
                  [&](const Outcomes& outcomes) { return !seen.insert(merged(outcomes)).second; });
  }
}

}  // namespace

Disguise repeated_actions() {
  return {.name = "repeated-actions",
          .help = "The same action twice",
          .put_on = put_on_repeated_actions,
          .take_off = take_off_repeated_actions,
          .needs = ModelType::mdp};
}

}  // namespace ssggen::cases
