// Every algorithm and option against brute force.
#include <fmt/format.h>

#include "solver/options.hpp"
#include "ssggen/error.hpp"
#include "support/record.hpp"
#include "tests/helpers/catch.hpp"
#include "tests/helpers/naive.hpp"
#include "tests/helpers/small_games.hpp"
#include "tests/helpers/variants.hpp"

namespace ssggen::test {
namespace {

/// Empty if the solution is all that it claims to be.
std::string fault_of(const Solution& solution, const SolveOptions& options, const Rational& value) {
  if (Rational(solution.lower) > value || Rational(solution.upper) < value)
    return "the bounds miss the value";
  if (solution.value < solution.lower || solution.value > solution.upper)
    return "the estimate is out of bounds";
  if (count_in(solution.counters, "corrections") > 0) return "only the prover got it right";
  if (count_in(solution.counters, "refused_bounds") > 0) return "the check refused its bounds";
  const bool iterates = algorithm_for(options).iterate != nullptr;
  // SCC by SCC, bounded iteration inherits gaps that it may never close: the paper's Example 1.
  if (!solution.converged)
    return iterates && options.topological && options.algorithm != "ovi" ? ""
                                                                         : "it did not converge";
  const double allowed = !iterates          ? 1e-9
                         : options.relative ? 1.0000001e-6 * solution.upper
                                            : 1.0000001e-6;
  return !solution.sound || solution.upper - solution.lower <= allowed ? ""
                                                                       : "the bounds are too wide";
}

}  // namespace

TEST_CASE("every algorithm and option agrees with brute force") {
  const auto variants = all_variants();
  CHECK(variants.size() == 2 + 8 + 16 + 8 + 8 + 4 + 4 + 8 + 16);
  int undecided = 0;
  for (std::uint64_t seed = 0; undecided < 2000; ++seed) {
    const Game game = small_game(seed);
    const Rational value = brute_force_values(game)[0];
    if (sgn(value) > 0 && value < 1) ++undecided;
    for (const SolveOptions& options : variants) {
      const std::string fault = fault_of(solve(game, options), options, value);
      if (!fault.empty()) FAIL("seed " << seed << ", " << describe(options) << ": " << fault);
    }
  }
}

TEST_CASE("exact values and certificates agree with brute force in every state") {
  for (std::uint64_t seed = 10'000; seed < 13'000; ++seed) {
    CAPTURE(seed);
    const Game game = small_game(seed, 6, seed % 2 == 0 ? Odds::plain : Odds::extreme);
    const auto values = brute_force_values(game);
    for (const bool exact : {false, true}) {
      SolveOptions options;
      options.certificate = true;
      options.exact = exact;
      const Solution solution = solve(game, options);
      REQUIRE(solution.certificate);
      REQUIRE_FALSE(verify_strategies(game, *solution.certificate));
      bool is_tight = true;
      for (const State state : game.states()) {
        const Rational& lower = solution.certificate->lower(state);
        const Rational& upper = solution.certificate->upper(state);
        is_tight &=
            lower <= values[state] && values[state] <= upper && upper - lower <= (exact ? 0 : 1e-9);
      }
      REQUIRE(is_tight);
      if (exact) REQUIRE(solution.exact == values[0]);
    }
    REQUIRE(fault_of(solve(game), {}, values[0]).empty());
  }
}

TEST_CASE("bounds hold under extreme odds even where an algorithm gives up") {
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    const Game game = small_game(seed, 5, Odds::extreme);
    const Rational value = brute_force_values(game)[0];
    for (const Algorithm& algorithm : algorithms()) {
      CAPTURE(seed, algorithm.name);
      SolveOptions options;
      options.algorithm = algorithm.name;
      options.monitor = Monitor().limited_to(0.01);
      const Solution solution = solve(game, options);
      REQUIRE((Rational(solution.lower) <= value && value <= Rational(solution.upper)));
    }
  }
}

TEST_CASE("certificates of larger games verify") {
  SolveOptions options;
  options.certificate = true;
  for (std::uint64_t seed = 0; seed < 400; ++seed) {
    CAPTURE(seed);
    const Game game = seed % 2 == 0
                          ? small_game(seed, 150, seed % 4 == 0 ? Odds::plain : Odds::extreme)
                          : banded_game(seed, 300);
    const Solution solution = solve(game, options);
    REQUIRE(solution.certificate);
    REQUIRE_FALSE(verify_strategies(game, *solution.certificate));
    REQUIRE(solution.upper - solution.lower <= 1e-9);
  }
}

TEST_CASE("no certificate with a wrong bound is accepted") {
  SolveOptions options;
  options.certificate = options.exact = true;
  const Rational nudge("1/1000000000000000000000000000000");
  for (std::uint64_t seed = 0; seed < 500; ++seed) {
    const Game game = small_game(seed);
    const Certificate sound = solve(game, options).certificate.value();
    for (const State state : game.states()) {
      CAPTURE(seed, state);
      Certificate altered = sound;
      altered.numbers.emplace_back(sound.lower(state) + nudge);
      altered.rows[state].lower = static_cast<std::uint32_t>(sound.numbers.size());
      REQUIRE(verify(game, altered));
      altered.numbers.back() = sound.upper(state) - nudge;
      std::swap(altered.rows[state].lower, altered.rows[state].upper);
      REQUIRE(verify(game, altered));
    }
  }
}

}  // namespace ssggen::test
