#include "cases/disguise.hpp"

namespace ssggen::cases {
namespace {

void put_on_deadlocks(TestCase& test, Random& random) {
  const bool targets_keep_actions = random.happens(1, 3);
  for (const State state : test.game.states()) {
    Node& node = test.game.nodes[state];
    // The initial state keeps its actions: PRISM-games cannot tell the players in a file without
    // rows.
    if (state != test.game.initial && test.game.is_absorbing(state) &&
        !(node.is_target && targets_keep_actions))
      node.actions.clear();
  }
}

void take_off_deadlocks(TestCase& test) {
  for (const State state : test.game.states()) {
    Node& node = test.game.nodes[state];
    if (node.actions.empty()) node.actions = {move_to(state)};
  }
}

}  // namespace

Disguise deadlocks() {
  return {.name = "deadlocks",
          .help = "Sinks and targets without any action",
          .put_on = put_on_deadlocks,
          .take_off = take_off_deadlocks,
          .formats = {"explicit", "prism"}};
}

}  // namespace ssggen::cases
