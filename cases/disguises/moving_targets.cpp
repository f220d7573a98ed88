#include "cases/disguise.hpp"

namespace ssggen::cases {
namespace {

void put_on_moving_targets(TestCase& test, Random& random) {
  EditableGame& game = test.game;
  const State sink = game.find_absorbing(false);
  for (const State state : game.states()) {
    Node& node = game.nodes[state];
    if (!node.is_target) continue;
    // An initial target leads to the sink, since PRISM-games imports no game of one state.
    node.actions = {
        move_to(state == game.initial || random.happens(1, 2) ? sink : random.pick(game.states()))};
    if (test.type == ModelType::dtmc || random.happens(1, 2)) continue;
    node.actions.push_back(merged({{sink, {1, 2}}, {random.pick(game.states()), {1, 2}}}));
    if (test.type == ModelType::smg)
      node.owner = random.one_of({Player::maximizer, Player::minimizer});
  }
  game.keep_reached_from({game.initial});
}

void take_off_moving_targets(TestCase& test) {
  for (const State state : test.game.states()) {
    Node& node = test.game.nodes[state];
    if (node.is_target && !test.game.is_absorbing(state)) node.actions = {move_to(state)};
  }
}

}  // namespace

Disguise moving_targets() {
  return {.name = "moving-targets",
          .help = "The play goes on after a target",
          .put_on = put_on_moving_targets,
          .take_off = take_off_moving_targets};
}

}  // namespace ssggen::cases
