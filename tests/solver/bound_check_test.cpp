#include "solver/bound_check.hpp"

#include <fmt/format.h>

#include <cmath>

#include "solver/numbers/wide_float.hpp"
#include "ssggen/solve.hpp"
#include "support/assert.hpp"
#include "support/numbers.hpp"
#include "support/record.hpp"
#include "tests/helpers/models.hpp"
#include "tests/helpers/sandbox.hpp"
#include "tests/helpers/small_games.hpp"

namespace ssggen::test {
namespace {

/// Proposes numbers at and just beside the values, and counts how often they are accepted and
/// refused. `near(value, steps)` gives a number of its kind, and that number exactly.
template <class Number, class Near>
void propose_near_misses(const Number& one, Near near) {
  int accepted = 0;
  int refused = 0;
  for (std::uint64_t seed = 0; seed < 1500; ++seed) {
    const Game game = small_game(seed, 3, seed % 2 == 0 ? Odds::plain : Odds::vanishing);
    const auto values = brute_force_values(game);
    const Problem problem(game.data());
    SubgameCutter cutter(problem);
    const Subgame& part = cutter.cut(problem.graph_analysis.unknown_states(), SelfLoops::keep);
    Dice dice(seed);
    for (int proposal = 0; proposal < 8 && part.inner_count > 0; ++proposal) {
      std::vector<Number> bounds;
      bool is_below = true;
      bool is_above = true;
      for (const State state : part.graph.states()) {
        const auto [number, exactly] = near(
            values[part.states[state]], state < part.inner_count ? dice.pick({-1, 0, 0, 1}) : 0);
        bounds.push_back(number);
        is_below = is_below && exactly <= values[part.states[state]];
        is_above = is_above && exactly >= values[part.states[state]];
      }
      Choices choices = part.choices_from(problem.graph_analysis.choices);
      for (const auto& [passes, is_true] :
           {std::pair(BoundCheck(part, bounds).are_lower_bounds(Number(0), choices), is_below),
            {BoundCheck(part, bounds).are_upper_bounds(one, choices), is_above}}) {
        if (passes && !is_true) FAIL("seed " << seed << ": a false bound has passed");
        ++(passes ? accepted : refused);
      }
    }
  }
  CHECK(accepted > 1000);
  CHECK(refused > 1000);
}

void split_game(int states) { SSGGEN_ASSERT(states > 1); }

}  // namespace

TEST_CASE("the check accepts no bound that is false by one unit") {
  propose_near_misses(1.0, [](const Rational& value, int steps) {
    const double number =
        steps == 0 ? nearest_double(value) : std::nextafter(nearest_double(value), 2 * steps);
    return std::pair(number, Rational(number));
  });
  propose_near_misses(fixed_one, [](const Rational& value, int steps) {
    return std::pair(fixed_below(value) + steps, rational_of(fixed_below(value) + steps));
  });
  propose_near_misses(WideFloat(1), [](const Rational& value, int steps) {
    const WideFloat number = Rational(value + steps * value / power_of_ten(70));
    return std::pair(number, Rational(static_cast<const mpf_class&>(number)));
  });
  propose_near_misses(Rational(1), [](const Rational& value, int steps) {
    const Rational number = value + steps * value / power_of_ten(900);
    return std::pair(number, number);
  });
}

TEST_CASE("the check refuses a lower bound that an end component holds up") {
  const Game game = read_game(source_path("tests/data/tied-loop.tra"));
  const Problem problem(game.data());
  SubgameCutter cutter(problem);
  const Subgame& part = cutter.cut(problem.graph_analysis.unknown_states(), SelfLoops::keep);
  for (const double bound : {0.5, 0.75}) {
    Choices choices = {0};
    const std::vector<double> bounds = part.gather(problem.decided_values(bound));
    CHECK(BoundCheck(part, bounds).are_lower_bounds(0, choices) == (bound == 0.5));
    if (bound == 0.5) CHECK(choices[0] == 1);
  }
}

TEST_CASE("walks that take astronomically long have their closed forms") {
  // Drawn to `low`, and above `ridge` to `high`. The closed form is that of a gambler's ruin.
  for (const auto& [low, ridge, high] :
       {std::tuple(200, 400, 400), {201, 400, 400}, {100, 200, 300}, {3, 10, 205}}) {
    CAPTURE(low, ridge, high);
    const Game game = model_of(
        fmt::format(
            "dtmc formula up = x<{0} | (x>{1} & x<{2}) ? 9/10 : 1/10; module m x:[0..400] init 199;"
            " [] x>0 & x<400 -> up:(x'=x+1) + 1-up:(x'=x-1); [] x=0 | x=400 -> true; endmodule",
            low, ridge, high),
        "P=? [F x=400]");
    Rational odds = 1;
    std::vector<Rational> sums = {0, 1};
    for (int place = 1; place < 400; ++place) {
      odds *= place < low || (place > ridge && place < high) ? Rational(1, 9) : 9;
      sums.emplace_back(sums.back() + odds);
    }
    SolveOptions options;
    options.every_state = true;
    const Solution solution = solve(game, options);
    CHECK(count_in(solution.counters, "high_precision_sccs") == 1);
    for (const State state : game.states()) {
      const Rational value = sums[state] / sums.back();
      REQUIRE((solution.lower_bounds[state] <= value && value <= solution.upper_bounds[state]));
      REQUIRE(solution.upper_bounds[state] - solution.lower_bounds[state] <= 1e-9);
    }
  }
}

TEST_CASE("values that underflow far from the initial state spoil no bound") {
  const Game game = model_of(
      "dtmc module m x:[-1..1500] init 1; [] x>0 & x<1500 -> 1/4:(x'=x-1) + 1/4:(x'=x+1) + "
      "1/2:(x'=-1);"
      " [] x<1 | x=1500 -> true; endmodule",
      "P=? [F x=0]");
  const double value = 2 - std::sqrt(3);
  for (const char* algorithm : {"bvi", "ovi", "wp", "ptbvi"}) {
    for (const bool relative : {false, true}) {
      CAPTURE(algorithm, relative);
      const Solution solution = solve(game, {.algorithm = algorithm, .relative = relative});
      CHECK(solution.converged);
      CHECK(std::abs(solution.value - value) < 1e-6);
    }
  }
}

TEST_CASE("assertions are on, and throw") {
  CHECK_CONTAINS(message_of<Error>([] { split_game(1); }), "split_game expects states > 1");
}

TEST_CASE("the solver's Eigen cannot be mixed up with a user's") {
  const RunResult symbols = Sandbox().run("nm -C --defined-only \"$(command -v ssggen)\"");
  CHECK(symbols.out.find("ssggen_eigen::") != std::string::npos);
  CHECK(symbols.out.find("Eigen::") == std::string::npos);
}

}  // namespace ssggen::test
