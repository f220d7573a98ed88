// Small inputs on which a wrong number was once given, each with the right one.
#include <fmt/format.h>

#include <cmath>

#include "support/numbers.hpp"
#include "support/shell_words.hpp"
#include "tests/helpers/answers.hpp"

namespace ssggen::test {
namespace {

RunResult among_faults(const std::string& script) {
  return Sandbox().run("cp -r " + shell_word(source_path("tests/data/faults").native()) +
                       "/. . && " + script);
}

void check_relative_answer(const std::string& words, const Rational& value) {
  CAPTURE(words);
  const RunResult solved = among_faults("ssggen solve --relative --json " + words);
  const Json row = rows_of(solved)[0];
  CHECK(solved.status == 0);
  CHECK((row["lower"].get<double>() <= value && value <= row["upper"].get<double>()));
  CHECK(abs(row["value"].get<double>() - value) <= 1e-6 * value);
}

}  // namespace

TEST_CASE("bounds hold where a product underflows") {
  for (const std::string algorithm :
       {"ovi --relative", "bvi --relative", "ptvi --relative", "auto"}) {
    CAPTURE(algorithm);
    const Json row = rows_of(among_faults(
        "ssggen solve underflow.prism --json --timeout 0.5 --algorithm " + algorithm))[0];
    CHECK((row["lower"] <= 0.5 && row["upper"] >= 0.5));
    CHECK((row["converged"] == false || row["value"] == 0.5));
  }
}

TEST_CASE("a relative error is relative to the answer as asked") {
  for (const std::string algorithm : {"bvi", "ovi", "wp", "ptvi", "ptbvi"}) {
    check_relative_answer("rare-safety.prism --property 'P=? [ G s!=2 ]' --algorithm " + algorithm,
                          {2, 1'000'000'000});
    const Rational rare = Rational(4, 3) / power_of_ten(50);
    check_relative_answer("rare-target.prism --algorithm " + algorithm, rare);
    check_relative_answer("rare-target.prism --property 'P=? [ G s!=3 ]' --algorithm " + algorithm,
                          rare);
  }
  const RunResult tiny = among_faults(
      "sed -i s/e-50/e-400/g rare-target.prism; ssggen solve rare-target.prism --algorithm ptvi "
      "--relative");
  CHECK(tiny.status == 1);
  CHECK_CONTAINS(tiny.err, "too small for a double");
}

TEST_CASE("an irrational probability is rounded far beyond a double, and never silently") {
  const RunResult solved = among_faults("ssggen solve irrational.prism --exact --json");
  CHECK_CONTAINS(solved.err, "irrational.prism:4:12: this probability is irrational");
  CHECK(rows_of(solved)[0]["rounded"] == true);
  const Rational root(rows_of(solved)[0]["exact"].get<std::string>());
  CHECK(abs(root * root - Rational(1, 2)) < 1e-55);

  const std::string verify =
      "ssggen solve irrational.prism --quiet --certificate c.csv >/dev/null; ssggen verify "
      "irrational.prism --certificate c.csv";
  CHECK_CONTAINS(among_faults(verify + " --quiet").out, "for the rounded game");
  CHECK(rows_of(among_faults(verify + " --json"))[0]["rounded"] == true);
  CHECK(rows_of(among_faults("ssggen solve robot.prism --json"))[0]["rounded"] == false);

  const RunResult long_power =
      among_faults("ssggen solve big-power.prism --property 'Pmax=? [F x=1]' --json");
  CHECK(std::abs(value_in(long_power) - 0.1353217494827) < 1e-13);
  CHECK(rows_of(long_power)[0]["rounded"] == true);
}

TEST_CASE("an exact answer tells of a sum that was normalised, however slightly") {
  const std::string solve =
      "sed -i 's/ 0.75$/ 0.7500000000001/' no-rows.tra; ssggen solve no-rows.tra --property "
      "'Pmax=? [F \"deadlock\"]'";
  CHECK_CONTAINS(among_faults(solve + " --exact").err, "sum to 1 + 0.0000000000001");
  CHECK(among_faults(solve).err.find("normalised") == std::string::npos);
}

TEST_CASE("verify says whose strategy it has proved") {
  const std::string verify =
      R"(ssggen verify lax-minimizer.tra --property '<<2>> Pmax=? [ G !"target" ]' --certificate lax-minimizer.cert.csv)";
  const RunResult bounds = among_faults(verify);
  CHECK(bounds.status == 0);
  CHECK_CONTAINS(bounds.out, "proved: the value is 9/10\n");
  CHECK_CONTAINS(bounds.out, "Minimizer's, which the property asks about, is not: at state 0");
  const RunResult both = among_faults(verify + " --strategies --json");
  CHECK(both.status == 1);
  CHECK(rows_of(both)[0]["strategies"] == Json::array({"maximizer"}));
  CHECK(rows_of(both)[0]["state"] == 0);
  const RunResult mended =
      among_faults("sed -i 's/^0,0.1,0.1,1/0,0.1,0.1,0/' *.csv;" + verify + " --strategies");
  CHECK(mended.status == 0);
  CHECK_CONTAINS(mended.out, "Maximizer's and Minimizer's are proved");
}

TEST_CASE("inputs that were misread have their right values") {
  const std::vector<std::pair<std::string, double>> cases = {
      {R"(no-rows.tra --property 'Pmax=? [ F "deadlock" ]')", 0.25},
      {"log-base-1.prism --property 'Pmax=? [ F x=1 ]'", 0},
      {"unary-min.prism --property 'Pmax=? [ F x=1 ]'", 1},
      {"capped-division.prism", 0.25},
      {"hard-link.umb", 0.25},
      {"other-stem/walk.2.prism", 0.2},
      {"double-guard.prism --exact-guards", 1}};
  for (const auto& [words, value] : cases) {
    CAPTURE(words);
    CHECK(value_in(among_faults("ssggen solve --json " + words)) == value);
  }
}

TEST_CASE("a property file of a shorter stem is dropped if it does not fit") {
  const RunResult solved = among_faults(
      "echo 'Pmin=? [ F y=1 ]' > other-stem/walk.props; ssggen solve other-stem --json");
  CHECK(rows_of(solved)[0]["property"] == R"(Pmax=? [ F "fail" ])");
  CHECK_CONTAINS(solved.err, "so that file is not used");
}

TEST_CASE("a user's property file of the model's whole name never costs an answer") {
  const std::string props = " > other-stem/walk.2.prism.props; ";
  const std::string solve = "ssggen solve other-stem/walk.2.prism --json";
  const std::string asked = R"(Pmin=? [ F "fail" ])";
  CHECK(rows_of(among_faults("echo '" + asked + "'" + props + solve))[0]["property"] == asked);
  for (const std::string unfit : {"R=? [ F true ]", "2*Pmax=? [ F true ]", "const = ;"}) {
    CAPTURE(unfit);
    const RunResult solved =
        among_faults(fmt::format("rm other-stem/walk.props; echo '{}'{}{}", unfit, props, solve));
    CHECK(rows_of(solved)[0]["property"] == R"(Pmax=? [ F "fail" ])");
    CHECK_CONTAINS(solved.err, "so that file is not used");
  }
  CHECK(value_in(among_faults("cp other-stem/walk.props other-stem/walk.2.props; echo '" + asked +
                              "'" + props + solve)) == 0.2);
}

TEST_CASE("slips in player blocks are reported") {
  const RunResult refused =
      among_faults("ssggen solve players-without-smg.prism --property '<<1>> Pmax=? [ F x=1 ]'");
  CHECK(refused.status == 2);
  CHECK_CONTAINS(refused.err, "players-without-smg.prism:1:8: only a game has players");
  const RunResult found = among_faults("ssggen validate player-unknown-action.prism");
  CHECK(found.status == 1);
  CHECK_CONTAINS(found.out, "[wim], which no command has");
}

TEST_CASE("a guard that rounding decides is a finding, and a warning beside an exact answer") {
  const RunResult found = among_faults("ssggen validate double-guard.prism");
  CHECK(found.status == 1);
  CHECK_CONTAINS(
      found.out,
      "double-guard.prism:4:10: in state (s=0), a guard, update or label depends on rounding");
  const RunResult exact = among_faults("ssggen solve double-guard.prism --exact --json");
  CHECK(rows_of(exact)[0]["exact"] == "0");
  CHECK_CONTAINS(exact.err, "false in doubles, but true in fractions");
  CHECK(among_faults("ssggen solve double-guard.prism --exact --exact-guards").err.empty());
  CHECK(among_faults("ssggen validate double-guard.prism --exact-guards").status == 0);
}

TEST_CASE("a long fraction is written in parts that fit a double, and exactly") {
  const RunResult written =
      among_faults("ssggen convert long-fraction.prism -o - | tee out.prism | grep -m1 '] s=0'");
  const std::string fraction = split(split(written.out, '>')[1], ':')[0];
  const auto parts = split(fraction, '/');
  CHECK(std::abs(std::stod(parts[0]) / std::stod(parts[1]) - 0.88697361808749) < 1e-13);
  CHECK(
      parse_rational(fraction) ==
      Rational(rows_of(among_faults("ssggen solve long-fraction.prism --exact --json"))[0]["exact"]
                   .get<std::string>()));
}

TEST_CASE("each of several properties gets its own named row") {
  const std::string asked =
      " two-questions.prism --json --property 'Pmin=? [ F s=2 ]' --property 'Pmax=? [ F s=2 ]'";
  const auto rows = rows_of(among_faults("ssggen solve --exact" + asked));
  REQUIRE(rows.size() == 2);
  CHECK(rows[0]["exact"] == "2/3");
  CHECK(rows[1]["exact"] == "3/4");
  for (const std::string command : {"solve", "analyze", "classify", "compare --algorithms auto"}) {
    CAPTURE(command);
    const auto named = rows_of(among_faults(fmt::format("ssggen {}{}", command, asked)));
    REQUIRE(named.size() == 2);
    CHECK(named[0]["property"] == "Pmin=? [ F s=2 ]");
    CHECK(named[1]["property"] == "Pmax=? [ F s=2 ]");
  }
}

TEST_CASE("a strategy comes in the model's own words") {
  for (const std::string algorithm : {"auto", "bvi", "vi"}) {
    CAPTURE(algorithm);
    const std::string values =
        among_faults("ssggen solve robot.prism --values - --algorithm " + algorithm).out;
    CHECK(values.starts_with(
        "state,value,action,label,x,y,turn,lower,upper\n0,0,0,halt,-1,0,true,0,"));
    CHECK_CONTAINS(values, ",1,east,1,0,true,");
    CHECK_CONTAINS(values, ",1,gust,0,0,false,");
  }
}

TEST_CASE("a strategy does not circle among actions that tie") {
  for (const std::string algorithm :
       {"auto", "vi", "bvi", "ovi", "wp", "si", "lp-si", "ptvi", "ptbvi"}) {
    CAPTURE(algorithm);
    const std::string values =
        among_faults("ssggen solve circling-strategy.prism --values - --algorithm " + algorithm)
            .out;
    CHECK_CONTAINS(values, ",a3,0,");
    CHECK_CONTAINS(values, ",a2,1,");
  }
}

}  // namespace ssggen::test
