#include "corpus/cases/disguise.hpp"

namespace ssggen::cases {

Disguise action_labels() {
  return {.name = "action-labels",
          .help = "Each row of a .tra ends in its action's label",
          .put_on = [](TestCase& test, Random&) { test.spelling.has_action_labels = true; },
          .take_off = [](TestCase& test) { test.spelling.has_action_labels = false; },
          .formats = {"explicit"}};
}

}  // namespace ssggen::cases
