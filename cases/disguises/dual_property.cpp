#include "cases/disguise.hpp"

namespace ssggen::cases {

Disguise dual_property() {
  return {.name = "dual-question",
          .help = "The coalition is Minimizer; an MDP's player is Minimizer",
          .put_on = [](TestCase& test, Random&) { test.form.asks_minimizer = true; },
          .take_off = [](TestCase& test) { test.form.asks_minimizer = false; },
          .formats = {"explicit", "prism", "umb", "drn", "jani", "ggg"},
          .needs = ModelType::mdp};
}

}  // namespace ssggen::cases
