#include <cmath>
#include <set>

#include "core/game_data.hpp"
#include "solver/certificates/checker.hpp"
#include "ssggen/generate.hpp"
#include "support/numbers.hpp"
#include "tests/helpers/models.hpp"
#include "tests/helpers/naive_discount.hpp"
#include "tests/helpers/variants.hpp"

namespace ssggen::test {
namespace {

void check_bounds_hold(const Solution& solution, const std::vector<Rational>& values) {
  REQUIRE(solution.lower_bounds.size() == values.size());
  for (std::size_t state = 0; state < values.size(); ++state) {
    CHECK(solution.lower_bounds[state] <= values[state]);
    CHECK(solution.upper_bounds[state] >= values[state]);
  }
}

/// Earns 1 and pays 1 by turns.
std::string seesaw(const std::string& second_reward = "-1") {
  return "dtmc module m s : [0..1]; [] true -> (s'=1-s); endmodule rewards s=0 : 1; s=1 : " +
         second_reward + "; endrewards";
}

}  // namespace

TEST_CASE("discounted values agree exactly with brute force") {
  for (std::uint64_t seed = 0; seed < 3000; ++seed) {
    CAPTURE(seed);
    const Game game = small_discounted_game(seed);
    const std::vector<Rational> values = brute_force_discounted(game);
    const Solution exact = solve(game, {.exact = true, .certificate = true});
    REQUIRE(exact.exact == values[game.initial_state()]);
    for (const State state : game.states()) {
      REQUIRE(exact.certificate->lower(state) == values[state]);
      REQUIRE(exact.certificate->upper(state) == values[state]);
    }
    REQUIRE_FALSE(verify_strategies(game, *exact.certificate));

    const Solution close =
        solve(game, {.certificate = true, .relative = seed % 2 == 0, .every_state = true});
    REQUIRE(close.converged);
    check_bounds_hold(close, values);
    REQUIRE_FALSE(verify_strategies(game, *close.certificate));
    for (const State state : game.states()) {
      const double size = std::abs(nearest_double(values[state]));
      REQUIRE(close.upper_bounds[state] - close.lower_bounds[state] <=
              1e-9 * std::max(size, seed % 2 == 0 ? 0.0 : 1.0));
    }
  }
}

TEST_CASE("every algorithm takes a discount, and its strategies secure its bounds") {
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    const Game game = small_discounted_game(seed);
    if (game.discount() > Rational(99, 100)) continue;
    const std::vector<Rational> values = brute_force_discounted(game);
    for (SolveOptions options : all_variants()) {
      if (options.relative) continue;
      CAPTURE(seed, describe(options));
      options.every_state = true;
      const Solution solution = solve(game, options);
      REQUIRE(solution.converged);
      check_bounds_hold(solution, values);
      if (!solution.sound) continue;
      const double value = nearest_double(values[game.initial_state()]);
      CHECK(std::abs(solution.value - value) <= 1e-6 * std::max(std::abs(value), 1.0));
      for (const Player player : {Player::maximizer, Player::minimizer})
        check_bounds_hold(
            solution, brute_force_discounted(with_actions(game, [&](State state, Action action) {
              return game.owner(state) != player ||
                     action == game.actions(state).first + solution.actions[state];
            })));
    }
  }
}

TEST_CASE("the checker refutes a discounted bound that passes the value by a hair") {
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    const Game game = small_discounted_game(seed);
    const Certificate exact = solve(game, {.exact = true, .certificate = true}).certificate.value();
    const auto state = static_cast<State>(seed % game.state_count());
    for (const int side : {1, -1}) {
      Certificate moved = exact;
      moved.numbers.emplace_back(exact.lower(state) + Rational(side, power_of_ten(40)));
      (side > 0 ? moved.rows[state].lower : moved.rows[state].upper) = size32(exact.numbers);
      CHECK(verify(game, moved));
    }
  }
}

TEST_CASE("a discount has its closed form, in thresholds and filters too") {
  const auto solved = [](const std::string& property) {
    return solve(model_of(seesaw(), property), {.exact = true});
  };
  CHECK(solved("R=? [ Cdiscount=0.9 ]").exact == Rational(10, 19));
  CHECK(solved("R=? [ Cdiscount=1-1/3 ]").exact == Rational(3, 5));
  CHECK(solved("filter(min, R=? [ Cdiscount=0.5 ], true)").exact == Rational(-2, 3));
  CHECK(solved("filter(max, R=? [ Cdiscount=0.5 ], s=1)").exact == Rational(-2, 3));
  const auto holds = [](const std::string& model, const std::string& bound) {
    return solve(model_of(model, "R" + bound + " [ Cdiscount=0.5 ]")).holds.value();
  };
  CHECK(holds(seesaw(), ">=2/3"));
  CHECK_FALSE(holds(seesaw(), ">2/3"));
  CHECK(holds(seesaw("-8"), "<=-4"));
  CHECK_FALSE(holds(seesaw("-8"), "<-4"));
  // The rewards cancel.
  CHECK(holds(seesaw("-2"), ">=0"));
  CHECK_FALSE(holds(seesaw("-2"), ">0"));
  const Solution zero = solve(model_of(seesaw("-2"), "R=? [ Cdiscount=0.5 ]"), {.relative = true});
  CHECK((zero.converged && zero.lower == 0 && zero.upper == 0));
}

TEST_CASE("iteration needs no more digits of a large value than its share") {
  const Game game = model_of(
      "dtmc module m s : [0..1]; [] true -> 0.5:(s'=1) + 0.5:true; endmodule "
      "rewards s=0 : 8e6; s=1 : -8e6; endrewards",
      "R=? [ Cdiscount=0.99 ]");
  const Solution solution = solve(game, {.algorithm = "bvi", .every_state = true});
  CHECK(solution.converged);
  CHECK(std::abs(solution.values[1] + 8e8) < 800);
}

TEST_CASE("a reward that lies far ahead keeps its digits") {
  for (const std::string sign : {"", "-"}) {
    const Solution solution =
        solve(model_of("dtmc module m s : [0..300]; [] s<300 -> (s'=s+1); [] s=300 -> true; "
                       "endmodule rewards s=300 : " +
                           sign + "1; endrewards",
                       "R=? [ Cdiscount=0.5 ]"));
    CHECK(std::abs(solution.value / std::ldexp(sign.empty() ? 1 : -1, -299) - 1) < 1e-9);
  }
}

TEST_CASE("a discount outside 0 to 1, or a negative reward without one, is an error") {
  for (const std::string discount : {"0", "1", "1.5", "-0.5", "1/0"})
    CHECK_CONTAINS(fault_of(seesaw(), "R=? [ Cdiscount=" + discount + " ]"), "above 0 and below 1");
  for (const std::string path : {"C", "F s=1", "Fc s=1"})
    CHECK_CONTAINS(fault_of(seesaw(), "R=? [ " + path + " ]"),
                   "is negative, which needs a discount");

  GameBuilder builder;
  const State state = builder.add_state(Player::minimizer);
  CHECK_CONTAINS(message_of<UsageError>([&] { builder.set_reward(state, -1); }),
                 "needs a discount");
  CHECK_CONTAINS(message_of<UsageError>([&] { builder.set_discount(1); }), "below 1");
  builder.set_discount(Rational(1, 2));
  builder.add_action(state, {{state, 1}}, -1);
  CHECK(solve(builder.build()).value == -2);
  builder.set_objective(Objective::reward_fc);
  CHECK_CONTAINS(message_of<UsageError>([&] { builder.build(); }), "needs a discount");
}

TEST_CASE("every preset takes a discount, and keeps its arena") {
  for (const std::string preset :
       {"random", "randommec", "randomscc", "randomtree", "planted", "realistic", "grid", "queues",
        "clusters", "condon", "bigmec", "ladder"}) {
    for (const auto& [range, low, high] :
         {std::tuple("-5..5", -5.0, 5.0), {"-0.5..-0.01", -0.5, -0.01}, {"1..10", 1.0, 10.0}}) {
      CAPTURE(preset, range);
      Recipe recipe(preset);
      recipe.set("states", "200");
      const Game plain = generate(recipe, 3).game;
      recipe.set("rewards", range).set("discount", "0.95");
      const GeneratedGame made = generate(recipe, 3);
      CHECK(made.game.data().graph == plain.data().graph);
      CHECK(made.game.discount() == Rational(19, 20));
      std::set<double> rewards;
      for (const Action action : IndexRange{0, made.game.action_count()}) {
        if (made.game.action_reward(action) != 0)
          rewards.insert(nearest_double(made.game.action_reward(action)));
      }
      REQUIRE(rewards.size() > 4);
      CHECK((*rewards.begin() >= low && *rewards.rbegin() <= high));
      CHECK((*rewards.begin() < 0) == (low < 0));
      if (preset != "planted") continue;
      CHECK_FALSE(verify_strategies(made.game, made.certificate.value()));
      CHECK(solve(made.game, {.exact = true}).exact == made.value.value());
    }
  }
}

}  // namespace ssggen::test
