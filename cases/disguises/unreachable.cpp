#include "cases/disguise.hpp"

namespace ssggen::cases {
namespace {

void put_on_unreachable(TestCase& test, Random& random) {
  EditableGame& game = test.game;
  if (random.happens(1, 2)) game.add_absorbing(true);
  for (std::uint32_t left = random.in({1, 2}); left > 0; --left) {
    const State state = size32(game.nodes);
    const State other = random.pick(game.states());
    Node node{.actions = {merged({{game.initial, {1, 2}}, {other, {1, 2}}})}};
    if (test.type != ModelType::dtmc && random.happens(1, 2))
      node.actions.push_back(move_to(state));
    if (test.type == ModelType::smg && node.actions.size() > 1 && random.happens(1, 2))
      node.owner = Player::minimizer;
    game.nodes.push_back(std::move(node));
  }
}

void take_off_unreachable(TestCase& test) { test.game.keep_reached_from({test.game.initial}); }

}  // namespace

Disguise unreachable() {
  return {.name = "unreachable",
          .help = "States that the initial one does not lead to",
          .put_on = put_on_unreachable,
          .take_off = take_off_unreachable};
}

}  // namespace ssggen::cases
