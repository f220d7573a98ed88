#include "cases/disguise.hpp"

namespace ssggen::cases {

Disguise crlf() {
  return {.name = "crlf",
          .help = "Lines end as on Windows",
          .put_on = [](TestCase& test, Random&) { test.spelling.has_carriage_returns = true; },
          .take_off = [](TestCase& test) { test.spelling.has_carriage_returns = false; },
          .formats = {"explicit", "prism"},
          .is_optional = true};
}

}  // namespace ssggen::cases
