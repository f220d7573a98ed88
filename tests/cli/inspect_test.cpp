#include "harness/inspecting/interior.hpp"
#include "ssggen/features.hpp"
#include "ssggen/formats.hpp"
#include "support/text.hpp"
#include "tests/helpers/answers.hpp"
#include "tests/helpers/browser.hpp"
#include "tests/helpers/catch.hpp"
#include "tests/helpers/naive.hpp"
#include "tests/helpers/small_games.hpp"

namespace ssggen::test {
namespace {

/// From x=0 the play passes a quick loop, and comes to a MEC of x=1 and x=2 whose best exit is
/// slow.
const std::string slow_exit = R"(mdp module m x : [0..4];
  [go] x=0 -> 1/2:(x'=1) + 1/2:true;
  [swap] x=1 | x=2 -> (x'=3-x);
  [quit] x=1 -> 1/4:(x'=3) + 3/4:(x'=4);
  [try] x=2 -> 1/200:(x'=3) + 1/200:(x'=4) + 99/100:(x'=1);
  [] x>2 -> true;
endmodule label "target" = x=3;)";

}  // namespace

TEST_CASE("inspect lists components with their exits, in the model's variables") {
  const Sandbox box;
  box.write("m.prism", slow_exit);
  const auto mecs = rows_of(box.run("ssggen inspect m.prism --mecs --json"));
  REQUIRE(mecs.size() == 1);
  CHECK(mecs[0]["valuations"] == Json::array({"x=1", "x=2"}));
  CHECK(mecs[0]["maximizer_states"] == 2);
  CHECK(mecs[0]["value_min"] == 0.5);
  CHECK(mecs[0]["maximizer_exit_state"] == 2);
  CHECK(mecs[0]["maximizer_exit_action"] == 1);
  CHECK(mecs[0]["minimizer_exit_state"].is_null());
  CHECK(rows_of(box.run("ssggen inspect m.prism --sccs --json")).size() == 4);
  CHECK_CONTAINS(box.run("ssggen inspect m.prism").out, "0.5 by [try] at x=2");
  CHECK_CONTAINS(box.run("ssggen inspect m.prism --property 'Pmin=? [G x!=3]'").out,
                 "0.5 by [try] at x=2");
  CHECK_CONTAINS(box.run("ssggen inspect m.prism --mecs --csv").out,
                 "\nmec,0,2,2,0,0.5,0.5,2,1,0.5,");
}

TEST_CASE("the slowest state is held up by the component behind it") {
  const Sandbox box;
  box.write("m.prism", slow_exit);
  for (const std::string flags : {"", "--algorithm wp", "--algorithm vi", "--algorithm ovi",
                                  "--topological", "--max-iterations 50"}) {
    CAPTURE(flags);
    const auto rows = rows_of(box.run("ssggen inspect m.prism --slowest 9 --json " + flags));
    REQUIRE(rows.size() == 3);
    for (const Json& row : rows) {
      CHECK(row["holding_mec"] == 0);
      CHECK(row["iteration"].is_null() == flags.starts_with("--max-iterations"));
    }
  }
  const auto slowest = rows_of(box.run("ssggen inspect m.prism --slowest 1 --json"))[0];
  CHECK(slowest["variables"] == "x=0");
  CHECK(slowest["iteration"] ==
        rows_of(box.run("ssggen solve m.prism --algorithm bvi --json"))[0]["iterations"]);
}

TEST_CASE("components are those of the features, and a trace holds the value all the way") {
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    const Game game = seed % 2 == 0 ? small_game(seed) : avoiding(small_game(seed));
    const GameInterior interior = look_inside(game, {}, {});
    CHECK(interior.mecs.groups.count() == analyze(game)["mecs"]);
    CHECK(size32(interior.sccs.groups[0]) == analyze(game)["biggest_scc"]);
    const Rational reached = brute_force_values(game)[game.initial_state()];
    const Rational value = game.is_complemented() ? 1 - reached : reached;
    for (const char* algorithm : {"vi", "bvi", "ovi", "wp"}) {
      SolveOptions options{.algorithm = algorithm, .topological = seed % 3 == 0};
      const Solution untraced = solve(game, options);
      options.trace = true;
      const Solution traced = solve(game, options);
      REQUIRE(traced.iterations == untraced.iterations);
      REQUIRE(traced.trace.size() == traced.iterations + 1);
      REQUIRE(traced.trace.back().lower == traced.lower);
      for (const auto [lower, upper] : traced.trace) REQUIRE((lower <= value && value <= upper));
    }
  }
}

TEST_CASE("a trace is written even if the iterations run out") {
  const Sandbox box;
  box.write("m.prism", slow_exit);
  const RunResult stopped =
      box.run("ssggen solve m.prism --algorithm bvi --trace t.csv --max-iterations 3");
  CHECK(stopped.status == 1);
  CHECK_CONTAINS(stopped.err, "--max-iterations is reached");
  const std::vector<std::string> lines = split(trim(box.read("t.csv")), '\n');
  REQUIRE(lines.size() == 5);
  CHECK(lines[0] + " " + lines[1] == "iteration,lower,upper 0,0,1");
  CHECK_CONTAINS(box.run("ssggen solve m.prism --trace t.csv").err,
                 "it goes with vi, bvi, ovi, wp");
  CHECK(box.run("ssggen inspect m.prism --html m.prism").status == 2);
  CHECK(box.read("m.prism") == slow_exit);
}

TEST_CASE("the page of a grid has its bounds, its SCCs and a map") {
  const Sandbox box;
  REQUIRE(box.run("ssggen --preset grid --states 100 --seed 1 -o '<b>.prism'; ssggen inspect "
                  "'<b>.prism' --slowest 3 --html p.html")
              .status == 0);
  CHECK_CONTAINS(box.read("p.html"), "<h1>Inside &lt;b&gt;</h1>");
  const auto seen = in_browser(box, "p.html", count_label_clashes + R"(
    return [clashes, [...document.querySelectorAll('figure')].map(figure => figure.id).join(),
            document.querySelectorAll('.cell').length, document.querySelectorAll('.arrow').length].join(' ');)");
  const Game grid = read_game(box / "<b>.prism");
  int choosing = 0;
  for (const State state : grid.states()) choosing += grid.actions(state).size() > 1 ? 1 : 0;
  CHECK(choosing > 5);
  if (seen) CHECK(*seen == "0 bounds,distances,scc-graph,map 100 " + std::to_string(choosing));
}

}  // namespace ssggen::test
