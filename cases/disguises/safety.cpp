#include "cases/disguise.hpp"

namespace ssggen::cases {

Disguise safety() {
  return {.name = "safety",
          .help = "G !\"target\" in place of F \"target\"",
          .put_on = [](TestCase& test, Random&) { test.form.is_safety = true; },
          .take_off = [](TestCase& test) { test.form.is_safety = false; },
          .formats = {"explicit", "prism", "umb", "drn"}};
}

}  // namespace ssggen::cases
