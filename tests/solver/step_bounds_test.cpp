#include <fmt/format.h>

#include "core/game_data.hpp"
#include "ssggen/solve.hpp"
#include "support/numbers.hpp"
#include "tests/helpers/models.hpp"
#include "tests/helpers/sandbox.hpp"
#include "tests/helpers/small_games.hpp"
#include "transform/steps.hpp"

namespace ssggen::test {
namespace {

using Play = std::vector<State>;
/// Takes a whole play, and the action of each step.
using Payoff = std::function<Rational(const Play&, const std::vector<Action>&)>;

/// Minimax over all plays of this length, with strategies that may use the whole history.
Rational tree_value(const Game& game, Player wants_more, std::size_t steps, const Payoff& payoff,
                    Play& play, std::vector<Action>& taken) {
  if (taken.size() == steps) return payoff(play, taken);
  const State state = play.back();
  std::optional<Rational> best;
  for (const Action action : game.actions(state)) {
    Rational mean;
    taken.push_back(action);
    for (const Transition transition : game.transitions(action)) {
      play.push_back(game.successor(transition));
      mean +=
          game.probability(transition) * tree_value(game, wants_more, steps, payoff, play, taken);
      play.pop_back();
    }
    taken.pop_back();
    if (!best || (game.owner(state) == wants_more ? mean > *best : mean < *best)) best = mean;
  }
  return best.value();
}

/// In each step it leaves x=0 with the probability p.
const std::string geometric =
    "dtmc const double p; const k = 3; module m x : [0..1]; [] x=0 -> p:(x'=1) + 1-p:true; [] x=1 "
    "-> true; endmodule rewards x=0 : 1; endrewards";

}  // namespace

TEST_CASE("step bounds agree with minimax over all plays") {
  const Sandbox box;
  for (std::uint64_t seed = 0; seed < 120; ++seed) {
    CAPTURE(seed);
    Dice dice(seed);
    const Game arena = with_rewards(
        small_game(seed, 5, seed % 4 == 0 ? Odds::extreme : Odds::plain), Objective::reward_fc,
        [](State state) { return ratio(state % 3, 3); },
        [](State, std::uint32_t place) { return Rational(place); });
    write_game(arena, box / "g.prism");
    const Game plain = read_game(box / "g.prism");
    const std::uint32_t last = dice.between(0, 3);
    const std::uint32_t first = dice.between(0, last);
    const auto a = [&](State state) { return plain.valuation(state)[0] % 3 != 1; };
    const auto b = [&](State state) { return plain.valuation(state)[0] % 2 == 1; };
    const auto until = [&](const Play& play, std::uint32_t from, auto left, auto right) {
      for (std::uint32_t step = 0; step <= last; ++step) {
        if (step >= from && right(play[step])) return 1;
        if (!left(play[step])) break;
      }
      return 0;
    };
    const auto always = [](State) { return true; };
    const std::vector<std::pair<std::string, Payoff>> cases = {
        {"Pmax=? [ F<={1} mod(s,2)=1 ]",
         [&](const Play& play, const auto&) { return until(play, 0, always, b); }},
        {"Pmax=? [ G<{1}+1 (mod(s,3)!=1) ]",
         [&](const Play& play, const auto&) { return 1 - until(play, 0, always, std::not_fn(a)); }},
        {"Pmin=? [ mod(s,3)!=1 U[{0},{1}] mod(s,2)=1 ]",
         [&](const Play& play, const auto&) { return until(play, first, a, b); }},
        {"Pmax=? [ mod(s,2)=1 R[{0},{1}] mod(s,3)!=1 ]",
         [&](const Play& play, const auto&) {
           return 1 - until(play, first, std::not_fn(b), std::not_fn(a));
         }},
        {"Pmin=? [ mod(s,3)!=1 W<={1} mod(s,2)=1 ]",
         [&](const Play& play, const auto&) {
           return until(play, 0, a, b) | (1 - until(play, 0, always, std::not_fn(a)));
         }},
        {"Pmax=? [ X mod(s,2)=1 ]",
         [&](const Play& play, const auto&) { return b(play[1]) ? 1 : 0; }},
        {"Rmin=? [ I={1} ]",
         [&](const Play& play, const auto&) { return plain.state_reward(play[last]); }},
        {"Rmax=? [ C<={1} ]", [&](const Play& play, const std::vector<Action>& taken) {
           Rational sum;
           for (std::uint32_t step = 0; step < last; ++step)
             sum += plain.state_reward(play[step]) + plain.action_reward(taken[step]);
           return sum;
         }}};
    for (const auto& [form, payoff] : cases) {
      const std::string property = "<<1>> " + fmt::format(fmt::runtime(form), first, last);
      CAPTURE(property);
      const Game game = read_game(box / "g.prism", {.property = property});
      const Solution close = solve(game, {.relative = true, .every_state = true});
      for (const State state : game.states()) {
        Play play = {state};
        std::vector<Action> taken;
        const Rational value =
            tree_value(plain, form.substr(1, 3) == "max" ? Player::maximizer : Player::minimizer,
                       std::max(last, 1U), payoff, play, taken);
        REQUIRE(close.lower_bounds[state] <= value);
        REQUIRE(close.upper_bounds[state] >= value);
        REQUIRE(close.upper_bounds[state] - close.lower_bounds[state] <=
                1e-9 * close.upper_bounds[state]);
        if (state != game.initial_state()) continue;
        REQUIRE(solve(game, {.exact = true}).exact == value);
        REQUIRE(solve(unrolled(game, game.step_bound().value(), 1000, {}), {.exact = true}).exact ==
                value);
      }
    }
  }
}

TEST_CASE("a long horizon keeps its precision") {
  const Rational stays(999, 1000);
  Rational power = 1;
  for (int step = 0; step < 5000; ++step) power *= stays;
  for (const double epsilon : {1e-9, 1e-13, 1e-15}) {
    const Solution solution = solve(model_of(geometric, "P=? [G<=5000 x=0]", "p=0.001"),
                                    {.epsilon = epsilon, .relative = true});
    CHECK(solution.lower <= power);
    CHECK(solution.upper >= power);
    CHECK(solution.upper - solution.lower <= (epsilon + 1e-15) * solution.upper);
  }
  CHECK(solve(model_of(geometric, "R=? [C<=5000]", "p=0.001"), {.exact = true}).exact ==
        (1 - power) * 1000);

  const Solution endless = solve(model_of(geometric, "R=? [C<=2000000000]", "p=0.25"));
  CHECK(endless.iterations < 10'000);
  CHECK(endless.lower < 4);
  CHECK(endless.lower > 4 - 4e-9);
}

TEST_CASE("no rounding decides a threshold within steps") {
  const auto holds = [](const std::string& property) {
    return solve(model_of(geometric, property, "p=0.9")).holds.value();
  };
  CHECK_FALSE(holds("P>=1 [F<=1000 x=1]"));
  CHECK(holds("P>0 [G<=1000 x=0]"));
  CHECK(holds("P>=0.999 [F<=k (x=1)]"));
  CHECK_FALSE(holds("P>0.999 [F<=k (x=1)]"));
  CHECK(holds("P<=0 [F<1 x=1]"));
  CHECK(holds("R<=1.11 [C<=k]"));
}

TEST_CASE("a step bound must be whole, and leave a step") {
  for (const char* bound : {"<=1.5", "<=-1", "<=x"})
    CHECK_FALSE(fault_of(geometric, fmt::format("P=? [F{} x=1]", bound), "p=0.5").empty());
  CHECK_CONTAINS(fault_of(geometric, "P=? [F[3,2] x=1]", "p=0.5"), "leaves no step");
  CHECK_CONTAINS(fault_of(geometric, "P=? [F>=2 x=1]", "p=0.5"), "without an upper end");
}

TEST_CASE("what needs one action for each state points to the unrolled game") {
  const Sandbox box;
  box.write("m.prism", geometric);
  box.write("m.props", "P=? [F<=k x=1];\n");
  for (const char* command :
       {"solve --certificate c.csv", "solve --algorithm bvi", "convert -o n.prism", "classify",
        "inspect --slowest 1", "transform --permute 1 -o n.prism", "test --solver true"}) {
    const RunResult refused = box.run(fmt::format("ssggen {} m.prism --const p=0.5", command));
    CHECK(refused.status == 2);
    CHECK_CONTAINS(refused.err, "transform --unroll");
  }
  CHECK_CONTAINS(box.run("ssggen analyze m.prism --const p=0.5 --hardness --json").out,
                 R"("value":0.875,"hardness":null)");
  const RunResult proved = box.run(
      "set -e; ssggen transform m.prism --const p=0.5 --unroll -o u.prism; ssggen solve u.prism "
      "--exact --certificate c.csv --values -;"
      "ssggen verify u.prism --certificate c.csv");
  CHECK_CONTAINS(proved.out, "the value is 7/8");
  CHECK_CONTAINS(proved.out, ",x,step,");
  CHECK_CONTAINS(box.run("ssggen transform m.prism --const p=0.5 --property 'R=? [F x=1]' --unroll "
                         "2 -o r.prism; ssggen solve r.prism --exact")
                     .out,
                 "exact      3/2");

  box.write("m.props", "P=? [F<=k x=1];\nR=? [F x=1];\n");
  CHECK_CONTAINS(box.run("ssggen solve m.prism --const p=0.5").out, "value      2\n");
}

}  // namespace ssggen::test
