#include "cases/disguise.hpp"

namespace ssggen::cases {
namespace {

void put_on_shuffled_actions(TestCase& test, Random& random) {
  for (Node& node : test.game.nodes) {
    if (node.actions.size() <= most_touched) random.shuffle(node.actions);
  }
}

void take_off_shuffled_actions(TestCase& test) {
  for (Node& node : test.game.nodes) {
    if (node.actions.size() <= most_touched) std::ranges::sort(node.actions, ActionLess());
  }
}

}  // namespace

Disguise shuffled_actions() {
  return {.name = "shuffled-actions",
          .help = "Actions in random order",
          .put_on = put_on_shuffled_actions,
          .take_off = take_off_shuffled_actions,
          .needs = ModelType::mdp,
          .is_order = true};
}

}  // namespace ssggen::cases
