#include "corpus/cases/disguise.hpp"

namespace ssggen::cases {
namespace {

void put_on(TestCase& test, Random& random) {
  for_each_action(test.game, [&](Outcomes& outcomes) { random.shuffle(outcomes); });
}

void take_off(TestCase& test) { for_each_action(test.game, sort_by_successor); }

}  // namespace

Disguise shuffled_successors() {
  return {.name = "shuffled-successors",
          .help = "Successors in random order",
          .put_on = put_on,
          .take_off = take_off,
          .formats = {"explicit", "prism"}};
}

}  // namespace ssggen::cases
