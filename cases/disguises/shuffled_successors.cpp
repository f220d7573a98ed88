#include "cases/disguise.hpp"

namespace ssggen::cases {
namespace {

void put_on_shuffled_successors(TestCase& test, Random& random) {
  for_each_action(test.game, [&](Edges& edges) { random.shuffle(edges); });
}

void take_off_shuffled_successors(TestCase& test) { for_each_action(test.game, sort_by_successor); }

}  // namespace

Disguise shuffled_successors() {
  return {.name = "shuffled-successors",
          .help = "Successors in random order",
          .put_on = put_on_shuffled_successors,
          .take_off = take_off_shuffled_successors,
          .formats = {"explicit", "prism"}};
}

}  // namespace ssggen::cases
