#include "cases/disguise.hpp"

namespace ssggen::cases {

Disguise dual_question() {
  return {.name = "dual-question",
          .help = "The question is put to Minimizer; an MDP's player is Minimizer",
          .put_on = [](TestCase& test, Random&) { test.form.asks_minimizer = true; },
          .take_off = [](TestCase& test) { test.form.asks_minimizer = false; },
          .needs = ModelType::mdp};
}

}  // namespace ssggen::cases
