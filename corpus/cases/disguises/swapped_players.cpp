#include "corpus/cases/disguise.hpp"

namespace ssggen::cases {

Disguise swapped_players() {
  return {.name = "swapped-players",
          .help = "The second player is Maximizer",
          .put_on = [](TestCase& test, Random&) { test.asking.swaps_players = true; },
          .take_off = [](TestCase& test) { test.asking.swaps_players = false; },
          .needs = ModelType::smg};
}

}  // namespace ssggen::cases
