#include "cases/disguise.hpp"

namespace ssggen::cases {
namespace {

void put_on_action_labels(TestCase& test, Random& random) {
  test.spelling.action_names = random.one_of({ActionNames::distinct, ActionNames::shared});
}

void take_off_action_labels(TestCase& test) { test.spelling.action_names = ActionNames::absent; }

}  // namespace

Disguise action_labels() {
  return {.name = "action-labels",
          .help = "Each row of a .tra ends in a label, which actions may share",
          .put_on = put_on_action_labels,
          .take_off = take_off_action_labels,
          .formats = {"explicit"}};
}

}  // namespace ssggen::cases
