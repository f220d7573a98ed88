#include "cases/disguise.hpp"

namespace ssggen::cases {
namespace {

void put_on_extra_labels(TestCase& test, Random& random) {
  for (const State state : some_states(test.game, random))
    test.game.nodes[state].has_other_labels = true;
  test.spelling.has_many_labels = random.happens(1, 4);
}

void take_off_extra_labels(TestCase& test) {
  for (Node& node : test.game.nodes) node.has_other_labels = false;
  test.spelling.has_many_labels = false;
}

}  // namespace

Disguise extra_labels() {
  return {.name = "extra-labels",
          .help = "Labels that the property does not name, such as \"target2\"",
          .put_on = put_on_extra_labels,
          .take_off = take_off_extra_labels,
          .formats = {"explicit", "prism"}};
}

}  // namespace ssggen::cases
