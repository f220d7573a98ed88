// Reading, asking and writing rewards.
#include <fmt/format.h>

#include <cmath>

#include "formats/reward_numbers.hpp"
#include "ssggen/solve.hpp"
#include "tests/helpers/answers.hpp"
#include "tests/helpers/models.hpp"
#include "tests/helpers/naive_rewards.hpp"
#include "tests/helpers/recipes.hpp"

namespace ssggen::test {
namespace {

std::string exact_of(const Game& game) {
  const Solution solution = solve(game, {.exact = true});
  return solution.exact               ? solution.exact->get_str()
         : std::isinf(solution.lower) ? "Infinity"
                                      : "unsolved";
}

/// From 0, `pay` ends at once and `try` half of the time.
std::string walk_with(const std::string& rewards, const std::string& type = "mdp") {
  return type +
         "\nmodule m\n x : [0..2];\n [pay] x=0 -> (x'=1);\n [try] x=0 -> 0.5:true + 0.5:(x'=1);\n "
         "[] x=1 -> (x'=2);\nendmodule\n" +
         rewards;
}

struct ExplicitWalk : Sandbox {
  ExplicitWalk() {
    write("m.tra", "3 4 5\n0 0 1 1\n0 1 0 0.5\n0 1 1 0.5\n1 0 2 1\n2 0 2 1\n");
    write("m.lab", "0=\"init\" 1=\"end\"\n0: 0\n2: 1\n");
  }

  Game ask(const std::string& property = R"(Rmin=? [ F "end" ])") const {
    return read_game(*this / "m.tra", {.property = property});
  }
  std::string fault() const {
    return message_of<InputError>([&] { ask(); });
  }
};

}  // namespace

TEST_CASE("the reference model with rewards has its published values") {
  const std::string model = file_text(source_path("tests/data/faults/rewards.prism"));
  for (const auto& [start, property, value] :
       std::vector<std::array<std::string, 3>>{{"0", R"(R{"pay"}min=? [ F "goal" ])", "3"},
                                               {"0", R"(R{"pay"}max=? [ F "goal" ])", "Infinity"},
                                               {"0", R"(R{"pay"}min=? [ Fc "goal" ])", "0"},
                                               {"0", R"(R{"after"}max=? [ Fc "goal" ])", "0"},
                                               {"0", R"(R{"after"}max=? [ C ])", "Infinity"},
                                               {"3", R"(R{"coin"}max=? [ Fc "goal" ])", "4"},
                                               {"3", R"(R{"dead"}max=? [ Fc "goal" ])", "0"},
                                               {"3", R"(R{3}max=? [ (Fc "goal") ])", "4"},
                                               {"0", R"(Rmin=? [ F "goal" ])", "3"}}) {
    CAPTURE(property);
    CHECK(exact_of(model_of(model, "<<a>> " + property, "start=" + start)) == value);
  }
  CHECK_CONTAINS(fault_of(model, R"(<<a>> R{"neg"}min=? [ F "goal" ])", "start=0"),
                 "m.prism:20:27: in state (x=0), the reward -1 is negative");
}

TEST_CASE("the items of a reward structure add up") {
  for (const auto& [items, least] : std::vector<std::pair<std::string, std::string>>{
           {"[pay] true : 5; [try] true : 2;", "4"},
           {"[pay] true : 5; [try] true : 2; x=0 : 1; x<2 : 1/3;", "20/3"},
           {"[] true : 7; x=2 : 100;", "7"},
           {"true : 3; x=1 : -2;", "4"},
           {"true : x=0 ? 0.1 : x/3;", "13/30"},
           {"true : (x<1 ? 0.1 : (x<2 ? 1/3 : 9));", "13/30"},
           {"true : (x<2 ? (x<3 ? 1 : 5) : 9);", "2"},
           {"x=0 : (x<1 ? 2 : 9) + 1;", "3"},
           {"true : 1e12; x=1 : 1e-12;", "2000000000000000000000001/1000000000000"}}) {
    CAPTURE(items);
    CHECK(exact_of(model_of(walk_with("rewards " + items + " endrewards"), "Rmin=? [ F x=2 ]")) ==
          least);
  }
  // A chain takes both commands alike, and so stays in 0 with the chance 1/4.
  CHECK(exact_of(model_of(walk_with("rewards [pay] true : 5; [try] true : 1; endrewards", "dtmc"),
                          "R=? [ C ]")) == "4");
  CHECK(exact_of(model_of(walk_with(""), "Tmax=? [ F x=2 ]")) == "3");
  CHECK(model_of(walk_with("rewards true : pow(2, 0.5); endrewards"), "Rmin=? [ F x=2 ]")
            .is_rounded());
}

TEST_CASE("faults in rewards, and questions about them that are refused, are named") {
  const std::string model = walk_with(
      R"(rewards "a" true : 1; endrewards rewards "b" x=1 : 1/(x-1); endrewards rewards "c" [try] true : x/x; endrewards)");
  for (const auto& [property, message] : std::vector<std::pair<std::string, std::string>>{
           {R"(R{"b"}min=? [ F x=2 ])", "in state (x=1), the reward is infinite"},
           {R"(R{"c"}min=? [ F x=2 ])", "in state (x=0), the reward is NaN"},
           {R"(R{"aa"}min=? [ F x=2 ])", "unknown reward structure 'aa'"},
           {"R{4}min=? [ F x=2 ]", "has 3 reward structures"},
           {"R=? [ F x=2 ]", "ask for Rmax=? or Rmin=?"},
           {"Rmin=? [ F0 x=2 ]", "(F0)"},
           {"Rmin=? [ C>=5 ]", "step bounds"},
           {"Rmin=? [ F<=5 x=2 ]", "step bounds"},
           {"Rmin=? [ Fc<=5 x=2 ]", "step bounds"},
           {"Rmin=? [ I<=5 ]", "expected '=' and a step"},
           {"Rmin=? [ S ]", "long-run averages"},
           {"Rmin=? [ x=0 U x=1 ]", "other paths"},
           {R"(R{"a"}/{"b"}min=? [ F x=2 ])", "ratios"},
           {"Rmin=? [ C{discount=0.9} ]", "discounted"},
           {"1 - Rmin=? [ C ]", "calculations"},
           {"Pmax=? [ F R<1 [ C ] ]", "not supported"},
           {"R>=-1 [ C ]", "0 or more"}}) {
    CAPTURE(property);
    CHECK_CONTAINS(fault_of(model, property), message);
  }
  CHECK_CONTAINS(fault_of(walk_with(""), "Rmin=? [ C ]"), "the model has no rewards");
  CHECK(fault_of(model, "Pmax=? [ F x=2 ]").empty());
}

TEST_CASE("a threshold on rewards must hold for every strategy, or for a coalition's best") {
  const std::string model = walk_with("rewards [pay] true : 5; [try] true : 2; endrewards");
  for (const auto& [property, holds] :
       std::vector<std::pair<std::string, bool>>{{"R>=4 [ F x=1 ]", true},
                                                 {"R>4 [ F x=1 ]", false},
                                                 {"R<5 [ F x=1 ]", false},
                                                 {"R<=5 [ C ]", true},
                                                 {"<<1>> R>=5 [ F x=1 ]", true},
                                                 {"R>1e100 [ F false ]", true},
                                                 {"4 < Rmax=? [ C ]", true},
                                                 {"Rmin=? [ C ] > 4", false},
                                                 {"filter(forall, x>0 <=> R<1 [ C ])", true}}) {
    CAPTURE(property);
    CHECK(solve(model_of(model, property)).holds == holds);
  }
}

TEST_CASE("a probability is preferred to a reward that comes before it") {
  const Sandbox box;
  box.write("m.prism", walk_with("rewards true : 1; endrewards"));
  box.write("m.props", "Rmin=? [ F x=2 ]\nPmin=? [ F x=2 ]\n");
  CHECK(read_game(box / "m.prism").objective() == Objective::reachability);
  CHECK(read_games(box / "m.prism", {"all"}).size() == 2);
}

TEST_CASE("every format keeps rewards exactly") {
  const Sandbox box;
  for (std::uint64_t seed = 0; seed < 120; ++seed) {
    const Game arena = game_of(fmt::format("random states={} minimizer-share={}",
                                           seed % 10 == 0 ? 300 : 8, seed % 3 == 0 ? "0" : "0.5"),
                               seed);
    const Game game =
        with_random_rewards(arena, seed % 2 == 0 ? Objective::reward_f : Objective::reward_fc, seed,
                            seed % 4 < 2 ? Sizes::wide : Sizes::plain);
    for (const std::string name : {"a.prism", "b.tra", "c.umb", "d.drn"}) {
      CAPTURE(seed, name);
      if (name == "d.drn" && seed % 3 != 0) continue;
      write_game(game, box / name);
      const Game read = read_game(box / name);
      REQUIRE(exact_of(read) == exact_of(game));
      for (const State state : game.states())
        REQUIRE(read.state_reward(state) == game.state_reward(state));
      for (const Action action : IndexRange{0, game.action_count()})
        REQUIRE(read.action_reward(action) == game.action_reward(action));
    }
  }
}

TEST_CASE("a reward that looks like a rounded third stays what it is in every format") {
  const Rational reward("3333333333333333/10000000000000000");
  GameBuilder builder;
  builder.set_objective(Objective::reward_fc);
  const State start = builder.add_state(Player::maximizer);
  builder.add_action(start, {{builder.add_target(), 1}}, reward);
  const Sandbox box;
  for (const std::string name : {"a.prism", "b.tra", "c.umb", "d.drn"}) {
    CAPTURE(name);
    write_game(builder.build(), box / name);
    CHECK(read_game(box / name).action_reward(0) == reward);
  }
}

TEST_CASE("decimals give back the rewards that they were written for") {
  for (const char* text :
       {"1/3", "1000000007/998244353", "0.3333333333333333", "0.33333333333333333333333333",
        "7e-40", "1/7000000000000", "12345678901234567890"}) {
    const Rational reward = parse_rational(text).value();
    CHECK(parse_reward(reward_decimal(reward)) == reward);
  }
  CHECK(parse_reward("3.3333333333333335") == Rational(10, 3));
  CHECK(parse_reward("3.141592653589793") == parse_rational("3.141592653589793"));
}

TEST_CASE("convert keeps all reward structures with their names and order") {
  const Sandbox box;
  box.write(
      "m.prism",
      walk_with(
          R"(rewards "b" [pay] true : 5; [try] true : 1/3; endrewards rewards x=1 : 7; endrewards
    rewards "bad" true : 1/0; endrewards rewards "debt" true : -1; endrewards
    rewards "a" true : 2; endrewards)"));
  for (const char* name : {"a.prism", "b.tra", "c.umb", "d.drn"}) {
    CAPTURE(name);
    const RunResult converted = box.run(
        fmt::format("ssggen convert m.prism --property 'R{{2}}max=? [ F x=2 ]' -o {}", name));
    CHECK_CONTAINS(converted.err, "is infinite; so these rewards are left out");
    CHECK(exact_of(read_game(box / name, {.property = R"(R{"debt"}max=? [ Cdiscount=0.5 ])"})) ==
          "-2");
    CHECK(exact_of(read_game(box / name)) == "7");
    CHECK(exact_of(read_game(box / name, {.property = R"(R{"a"}max=? [ F "target" ])"})) == "6");
    CHECK(exact_of(read_game(box / name, {.property = R"(Rmin=? [ F "target" ])"})) == "2/3");
  }
}

TEST_CASE("explicit rewards are read in PRISM's and Storm's dialects, and in one file") {
  const ExplicitWalk box;
  box.write("m.srew", "# Reward structure \"cost\"\r\n# State rewards\r\n3 1\r\n1 0.5\r\n");
  // The second action earns 3 on one of its transitions only.
  box.write("m.trew", "3 4 2\n0 0 1 5\n0 1 0 3\n");
  CHECK(exact_of(box.ask(R"(R{"cost"}min=? [ F "end" ])")) == "7/2");
  box.write("all.pexp", "# Transitions (MDP)\n" + box.read("m.tra") + "# Labels\n" +
                            box.read("m.lab") + box.read("m.srew") +
                            "# Reward structure \"cost\"\n# Transition rewards\n" +
                            box.read("m.trew"));
  CHECK(exact_of(read_game(box / "all.pexp", {.property = R"(R{"cost"}min=? [ F "end" ])"})) ==
        "7/2");
  box.run(
      "rm m.?rew; sed -i 1s/.*/mdp/ m.tra; echo 1 0.5 > m.state.rew; echo 0 1 0 3 > m.trans.rew");
  CHECK(exact_of(box.ask(R"(Rmax=? [ F "end" ])")) == "7/2");
}

TEST_CASE("faults in explicit rewards have their place, and spoil no other question") {
  const ExplicitWalk box;
  for (const auto& [name, text, message] : std::vector<std::array<std::string, 3>>{
           {"m.srew", "3 1\n1 -2\n", "m.srew:2:3: in state 1, the reward '-2' is negative"},
           {"m.srew", "3 1\n1 Infinity\n", "is infinite"},
           {"m.srew", "3 1\n1 NaN\n", "in state 1, the reward 'NaN' is no number"},
           {"m.srew", "3 2\n1 1\n", "is it truncated?"},
           {"m.srew", "2 1\n1 1\n", "the model's 3 states"},
           {"m.srew", "", "the file is empty"},
           {"m.srew", "3 2\n1 1\n1 2\n", "listed twice"},
           {"m.trew", "3 4 1\n0 2 1 1\n", "state 0 has no choice 2"},
           {"m.trew", "3 4 1\n0 0 2 1\n", "no such transition"}}) {
    box.run("rm -f m.?rew");
    box.write(name, text);
    CHECK_CONTAINS(box.fault(), message);
    CHECK(exact_of(box.ask(R"(Pmin=? [ F "end" ])")) == "1");
  }
}

TEST_CASE("no reward file of an earlier model stays, and none of the user's is lost") {
  const Sandbox box;
  using Names = std::vector<std::string>;
  box.write("two.prism", walk_with("rewards true : 1; endrewards rewards true : 2; endrewards"));
  const std::string convert =
      "ssggen convert two.prism --property 'R{2}min=? [ F x=2 ]' -o out/g.tra";
  box.run("mkdir out; ssggen --states 20 --rewards 1..9 --seed 1 -o out/g.tra; " + convert);
  CHECK(box.list("out") ==
        Names{"g.lab", "g.props", "g.tra", "g1.srew", "g1.trew", "g2.srew", "g2.trew"});
  box.run(
      "ssggen --states 20 --seed 1 --rewards 1..3 -o out/g.tra; ssggen --states 20 --seed 1 "
      "--rewards 1..3 -o out/g.prism; rm out/g.prism");
  box.run("ssggen --states 20 --seed 1 -o out/g.tra");
  CHECK(box.list("out") == Names{"g.lab", "g.props", "g.tra"});

  box.write("out/g.srew", "20 1\n0 1\n");
  CHECK_CONTAINS(box.run("ssggen --states 20 --seed 2 -o out/g.tra").err,
                 "g.srew will be read as the rewards");
  CHECK_CONTAINS(box.run(convert).err, "g.srew: would be replaced");
  CHECK(box.run("ssggen convert out/g.tra -o out/g.tra.gz").status == 0);
  CHECK(box.read("out/g.srew") == "20 1\n0 1\n");
}

}  // namespace ssggen::test
