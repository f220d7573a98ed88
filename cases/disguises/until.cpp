#include "cases/disguise.hpp"

namespace ssggen::cases {
namespace {

void put_on_until(TestCase& test, Random& random) {
  test.form.is_safety = false;
  test.form.is_until = true;
  for (const State state : some_states(test.game, random))
    test.game.nodes[state].is_stopped = random.happens(1, 2);
}

void take_off_until(TestCase& test) {
  test.form.is_until = false;
  for (Node& node : test.game.nodes) node.is_stopped = false;
}

}  // namespace

Disguise until() {
  return {.name = "until",
          .help = "!\"avoid\" U \"target\"",
          .put_on = put_on_until,
          .take_off = take_off_until,
          .formats = {"explicit", "prism"},
          .is_optional = true};
}

}  // namespace ssggen::cases
