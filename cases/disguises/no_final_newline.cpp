#include "cases/disguise.hpp"

namespace ssggen::cases {

Disguise no_final_newline() {
  return {.name = "no-final-newline",
          .help = "The last line has no line feed",
          .put_on = [](TestCase& test, Random&) { test.spelling.has_final_newline = false; },
          .take_off = [](TestCase& test) { test.spelling.has_final_newline = true; },
          .formats = {"explicit", "prism"},
          .is_optional = true};
}

}  // namespace ssggen::cases
