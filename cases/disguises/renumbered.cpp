#include "cases/disguise.hpp"

namespace ssggen::cases {
namespace {

void put_on_renumbered(TestCase& test, Random& random) {
  std::vector<State> order;
  for (const State state : test.game.states()) order.push_back(state);
  random.shuffle(order);
  std::swap(order[test.game.initial], *std::ranges::find(order, test.game.initial));
  test.game.renumber(order);
}

void take_off_renumbered(TestCase& test) {
  const bool starts_first = test.game.initial == 0;
  test.game.number_by_distance();
  if (!starts_first) swap_states(test.game, 0, 1);
}

}  // namespace

Disguise renumbered() {
  return {.name = "renumbered",
          .help = "States in random order",
          .put_on = put_on_renumbered,
          .take_off = take_off_renumbered,
          .is_order = true};
}

}  // namespace ssggen::cases
