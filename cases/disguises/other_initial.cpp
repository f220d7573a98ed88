#include "cases/disguise.hpp"

namespace ssggen::cases {
namespace {

void put_on_other_initial(TestCase& test, Random& random) {
  const State count = size32(test.game.nodes);
  if (count > 1)
    swap_states(test.game, 0, random.happens(1, 3) ? count - 1 : random.pick({1, count}));
}

void take_off_other_initial(TestCase& test) {
  if (test.game.initial != 0) swap_states(test.game, 0, test.game.initial);
}

}  // namespace

Disguise other_initial() {
  return {.name = "other-initial",
          .help = "The initial state is not state 0",
          .put_on = put_on_other_initial,
          .take_off = take_off_other_initial};
}

}  // namespace ssggen::cases
