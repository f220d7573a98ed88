#include "corpus/cases/disguise.hpp"

namespace ssggen::cases {

Disguise safety() {
  return {.name = "safety",
          .help = "G !\"target\" in place of F \"target\"",
          .put_on = [](TestCase& test, Random&) { test.asking.is_safety = true; },
          .take_off = [](TestCase& test) { test.asking.is_safety = false; }};
}

}  // namespace ssggen::cases
