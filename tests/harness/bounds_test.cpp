#include "ssggen/testing.hpp"
#include "tests/helpers/answers.hpp"
#include "tests/helpers/models.hpp"

namespace ssggen::test {
namespace {

/// Its states have the values 1/3, 0 and 1. A loop keeps the first bounds from being exact.
const std::string third = R"(mdp module m s : [0..2];
  [] s=0 -> 0.7:true + 0.2:(s'=1) + 0.1:(s'=2); [] s>0 -> true; endmodule label "target" = s=2;)";

Json verdict_on_third(const std::string& definition, const std::string& script,
                      const std::string& flags = "") {
  const Sandbox box;
  box.write("m.prism", third);
  box.write("s.sh", script);
  box.write("s.yaml", definition);
  return rows_of(box.run("ssggen test m.prism --solver s.yaml --shrink 0 --json " + flags))[0];
}

Json verdict_on_table(const std::string& table, const std::string& flags = "") {
  return verdict_on_third("command: sh s.sh {model} {values}", "printf '" + table + "' > $2",
                          flags);
}

}  // namespace

TEST_CASE("a bound is unsound if it excludes the value beyond its printed digits") {
  for (const auto& [bounds, verdict] : std::vector<std::pair<std::string, std::string>>{
           {"0.9,0.1", "unsound"},
           {"0.3333333,0.3333334", "ok"},
           {"0.3333333,0.3333333", "ok"},
           {"0.3333334,0.3333334", "ok"},
           {"0.3333335,0.3333336", "unsound"},
           {"0.33333330,0.33333330", "unsound"},
           {"3.3333333333e-1,3.3333333332e-1", "unsound"},
           {"0.3333333333333333,0.3333333333333333", "ok"},
           {"0.33333333333333331,0.33333333333333331", "unsound"},
           {"0.3333333,0." + std::string(60, '3') + "2", "unsound"},
           {"0.3333333,0." + std::string(60, '3'), "ok"},
           {"1/3,1/3", "ok"},
           {"1/3,33333333333333333333333333333333333333333/"
            "100000000000000000000000000000000000000000",
            "unsound"},
           {"0,0", "unsound"},
           {"0.333,0.333", "wrong"},
           {"0.333333,0.333334", "ok"},
           {"0.333333,0.333335", "wrong"},
           {"-inf,inf", "wrong"},
           {"inf,inf", "unsound"},
           {"0.1,", "ok"},
           {"nan,1", "no-result"}}) {
    CAPTURE(bounds);
    CHECK(verdict_on_table("state,value,lower,upper\\n0,0.33333333," + bounds +
                           "\\n1,0,0,0\\n2,1,1,1")
              .at("verdict") == verdict);
  }
}

TEST_CASE("the bounds of every state are judged, and may stand for the values") {
  const std::string start = "state,lower,upper\\n0,0.3333333,0.3333334\\n2,1,1\\n";
  CHECK(verdict_on_table(start + "1,0,0").at("verdict") == "ok");
  const Json unsound = verdict_on_table(start + "1,0.00000000020,0.0000000003");
  CHECK(unsound.at("verdict") == "unsound");
  CHECK_CONTAINS(unsound.at("detail"), "in state 1, its lower bound 2e-10 is above the value");
  CHECK(verdict_on_table(start + "1,0.00000000020,0.0000000003", "--judge result").at("verdict") ==
        "ok");
}

TEST_CASE("a variable called lower is no bound") {
  const Sandbox box;
  box.write("m.prism",
            with_replaced(with_replaced(with_replaced(third, "s=", "lower="), "s'", "lower'"),
                          " s :", " lower :")
                .append("formula s = lower;"));
  CHECK(box.run("ssggen test m.prism --solver 'ssggen solve {model} --values {values} --quiet'")
            .status == 0);
}

TEST_CASE("patterns give bounds on the result") {
  const std::string definition =
      "command: sh s.sh\nresult: 'v=(\\S+)'\nlower: 'in \\[([^,]+)'\nupper: ', (\\S+)\\]'";
  const auto verdict = [&](const std::string& printed) {
    return verdict_on_third(definition, "echo '" + printed + "'").at("verdict");
  };
  CHECK(verdict("v=0.3333333 in [0.3333330, 0.3333336]") == "ok");
  CHECK(verdict("v=0.3333333 in [0.3333330, 0.3333332]") == "unsound");
  CHECK(verdict("v=0.2 in [0.19, 0.21]") == "unsound");
  CHECK(verdict("v=0.3333333 in [0.3, 0.4]") == "wrong");
  CHECK(verdict("v=0.3333333") == "ok");
}

TEST_CASE("a solver's certificate is verified") {
  const auto verdict = [](const std::string& first_row) {
    return verdict_on_third(
        "command: sh s.sh {model} {certificate}",
        "printf 'state,lower,upper,action\\n" + first_row + "\\n1,0,0,0\\n2,1,1,0' > $2");
  };
  CHECK(verdict("0,1/3,1/3,0").at("verdict") == "ok");
  CHECK(verdict("0,0.3333333,0.3333334,0").at("verdict") == "ok");
  CHECK(verdict("0,0.3,0.4,0").at("verdict") == "wrong");
  const Json refuted = verdict("0,0.3333333,0.3333333,0");
  CHECK(refuted.at("verdict") == "unsound");
  CHECK_CONTAINS(refuted.at("detail"), "refuted at state 0");
  CHECK(
      verdict_on_third("command: sh s.sh {model} {certificate}", "echo 0.3333333").at("verdict") ==
      "no-result");
  const Sandbox box;
  CHECK_CONTAINS(
      box.run("ssggen fuzz --runs 60 --without large --with rewards,discount --result 'value "
              "+(\\S+)' "
              "--solver 'ssggen solve {model} --props {props} --certificate {certificate}'")
          .out,
      "60 ok");
}

TEST_CASE("a function's bounds are judged, and ssggen's own pass") {
  const auto with_bounds = [](double shift) {
    return [=](const Game& game) {
      const Solution solution = solve(game, {.every_state = true});
      SolverAnswer answer(solution);
      answer.lower_bounds = solution.lower_bounds;
      answer.upper_bounds = solution.upper_bounds;
      answer.upper_bounds[game.initial_state()] -= shift;
      return answer;
    };
  };
  CHECK(fuzz_solver(with_bounds(0),
                    {.runs = 200, .with = {"rewards", "discount"}, .without = {"huge"}})
            .empty());
  CHECK(test_solver(with_bounds(1e-8), model_of(third)).verdict == "unsound");
}

}  // namespace ssggen::test
