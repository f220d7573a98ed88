#include "cases/disguise.hpp"

namespace ssggen::cases {

Disguise comments() {
  return {.name = "comments",
          .help = "Comments, as PRISM writes them",
          .put_on = [](TestCase& test, Random&) { test.spelling.has_comments = true; },
          .take_off = [](TestCase& test) { test.spelling.has_comments = false; },
          .formats = {"explicit", "prism"},
          .is_optional = true};
}

}  // namespace ssggen::cases
