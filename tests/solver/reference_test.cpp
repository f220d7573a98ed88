#include "tests/helpers/reference.hpp"

#include "ssggen/solve.hpp"
#include "support/numbers.hpp"

namespace ssggen::test {

TEST_CASE("auto proves every reference value") {
  for_each_reference_game([](const Game& game, const Expected& expected) {
    const Rational value = parse_rational(expected("value")).value();
    const Rational tolerance = parse_rational(expected("tolerance")).value();
    SolveOptions options;
    options.certificate = true;
    options.exact = tolerance == 0;
    const Solution solution = solve(game, options);
    REQUIRE(solution.certificate);
    CHECK_FALSE(verify_strategies(game, *solution.certificate));
    CHECK(solution.upper - solution.lower <= 1e-9);
    CAPTURE(solution.value);
    CHECK(abs(solution.exact.value_or(solution.value) - value) <= tolerance);
  });
}

TEST_CASE("the awkward games have their exact values under every precise algorithm") {
  const std::vector<std::pair<std::string, std::string>> values = {
      {"end-component", "1/2"},
      {"tied-loop", "1/2"},
      {"tied-cycle", "3/10"},
      {"leaky-cycle", "3/4"},
      {"two-components", "9/14"},
      {"tiny-exit", "3/4"},
      {"near-tie", "499999999999/1000000000000"},
      {"inexact-sum", "329/400"},
      {"target-moves-on", "1/4"}};
  for (const auto& [name, value] : values) {
    for (const char* algorithm : {"auto", "si", "lp-si", "ptvi", "ptbvi"}) {
      CAPTURE(name, algorithm);
      SolveOptions options;
      options.algorithm = algorithm;
      options.exact = true;
      CHECK(solve(read_game(source_path("tests/data/" + name + ".tra")), options).exact ==
            Rational(value));
    }
  }
}

}  // namespace ssggen::test
