#include "cases/disguise.hpp"

namespace ssggen::cases {
namespace {

void put_on_shuffled_labels(TestCase& test, Random& random) {
  test.spelling.label_order = random.between(1, 1'000'000);
}

void take_off_shuffled_labels(TestCase& test) { test.spelling.label_order = 0; }

}  // namespace

Disguise shuffled_labels() {
  return {.name = "shuffled-labels",
          .help = "Labels are declared in random order",
          .put_on = put_on_shuffled_labels,
          .take_off = take_off_shuffled_labels,
          .formats = {"explicit", "prism"}};
}

}  // namespace ssggen::cases
