#include "cases/disguise.hpp"

namespace ssggen::cases {
namespace {

void put_on_idle_owners(TestCase& test, Random& random) {
  for (const State state : some_states(test.game, random)) {
    Node& node = test.game.nodes[state];
    if (node.actions.size() == 1) node.owner = Player::minimizer;
  }
}

void take_off_idle_owners(TestCase& test) {
  for (Node& node : test.game.nodes) {
    if (node.actions.size() <= 1) node.owner = Player::maximizer;
  }
}

}  // namespace

Disguise idle_owners() {
  return {.name = "idle-owners",
          .help = "Minimizer owns states without a choice, such as targets",
          .put_on = put_on_idle_owners,
          .take_off = take_off_idle_owners,
          .needs = ModelType::smg};
}

}  // namespace ssggen::cases
