#include "cases/disguise.hpp"

namespace ssggen::cases {
namespace {

void put_on_number_spellings(TestCase& test, Random& random) {
  test.spelling.notation =
      random.one_of({Notation::exponent, Notation::scientific, Notation::long_scientific,
                     Notation::padded, Notation::bare_point, Notation::fraction});
}

void take_off_number_spellings(TestCase& test) { test.spelling.notation = Notation::plain; }

}  // namespace

Disguise number_spellings() {
  return {.name = "number-spellings",
          .help = "5e-1, 5.0E-01, 0.500000 or .5, and 1/2 in the PRISM language",
          .put_on = put_on_number_spellings,
          .take_off = take_off_number_spellings,
          .formats = {"explicit", "prism"}};
}

}  // namespace ssggen::cases
