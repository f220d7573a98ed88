#include "cases/disguise.hpp"

namespace ssggen::cases {

Disguise swapped_players() {
  return {.name = "swapped-players",
          .help = "The second player is Maximizer",
          .put_on = [](TestCase& test, Random&) { test.form.swaps_players = true; },
          .take_off = [](TestCase& test) { test.form.swaps_players = false; },
          .formats = {"explicit", "prism", "umb", "drn"},
          .needs = ModelType::smg};
}

}  // namespace ssggen::cases
