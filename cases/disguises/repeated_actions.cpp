#include <set>

#include "cases/disguise.hpp"

namespace ssggen::cases {
namespace {

void put_on_repeated_actions(TestCase& test, Random& random) {
  for (const State state : some_states(test.game, random)) {
    std::vector<Edges>& actions = test.game.nodes[state].actions;
    if (actions.empty()) continue;
    Edges copy = random.any_of(actions);
    actions.push_back(std::move(copy));
  }
}

void take_off_repeated_actions(TestCase& test) {
  for (Node& node : test.game.nodes) {
    if (node.actions.size() < 2) continue;
    std::set<Edges, ActionLess> seen;
    std::erase_if(node.actions,
                  [&](const Edges& edges) { return !seen.insert(merged(edges)).second; });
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
