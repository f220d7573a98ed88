// Each built-in definition meets a stand-in, which takes the tool's arguments and prints its
// layout. ssggen itself gives the stand-in its numbers, which FAULT then spoils.
#include "tests/helpers/answers.hpp"

namespace ssggen::test {
namespace {

/// Makes `bin/PROGRAM` a link to the script, and puts it on the PATH.
std::string with_stand_in(const std::string& script, const std::string& program) {
  return "mkdir -p bin && ln -sf '" + source_path("tests/data/stand_ins/" + script).native() +
         "' bin/" + program + " && export PATH=$PWD/bin:$PATH && ";
}

void check_definition(const std::string& setup, const std::string& flags,
                      const std::vector<std::string>& verdicts) {
  CAPTURE(flags);
  const Sandbox box;
  const std::string fuzz = " ssggen fuzz --first 17 --runs 12 --without large --shrink 0 " + flags;
  const RunResult right = box.run(setup + fuzz);
  CHECK_CONTAINS(right.out, ": 12 ok");
  CHECK(right.err.find("'values' finds nothing") == std::string::npos);
  for (const std::string& verdict : verdicts) {
    CAPTURE(verdict);
    CHECK_CONTAINS(box.run(fmt::format("{}FAULT={}{} --json", setup, verdict, fuzz)).out,
                   "\"verdict\":\"" + verdict + "\"");
  }
}

/// Those of one run in `compare`.
Json metrics_of(const std::string& setup, const std::string& solver,
                const std::string& game_flags) {
  const Sandbox box;
  Json row = rows_of(box.run(setup + "ssggen --preset random --states 12 --seed 1 -o g.prism " +
                             game_flags +
                             " > /dev/null && ssggen compare g.prism --json --solver " + solver))
                 .back();
  CHECK(row.at("verdict") == "ok");
  return row;
}

const std::vector<std::string> all_parts = {"wrong", "wrong-state", "wrong-strategy"};

}  // namespace

TEST_CASE("the definition of PRISM reads PRISM's layout") {
  const std::string setup = with_stand_in("prism", "prism");
  check_definition(setup, "--solver prism", all_parts);
  check_definition(setup, "--solver prism --format prism --model-type dtmc", {"wrong"});
  const Json row = metrics_of(setup, "prism", "--model-type mdp --minimizer-share 0");
  CHECK(row.at("solve_seconds") == 0.032);
  CHECK(row.at("counters").at("iterations") == 75);
}

TEST_CASE("the definition of the authors' implementation reads its layout") {
  const std::string setup = with_stand_in("prism", "prism");
  check_definition(setup, "--solver algorithms-for-sg --solver-args=-ii",
                   {"wrong", "wrong-state", "wrong-strategy", "unsound"});
  CHECK(metrics_of(setup, "algorithms-for-sg", "").at("counters").at("iterations") == 75);
}

TEST_CASE("the definition of Storm reads Storm's layout") {
  const std::string setup = with_stand_in("storm", "storm");
  check_definition(setup, "--solver storm", all_parts);
  check_definition(setup, "--solver storm --with discount,thresholds --format umb --model-type mdp",
                   {"wrong"});
  check_definition(setup, "--solver storm --with rewards", {});
  check_definition(setup, "--solver storm --format prism", {"wrong"});
  // A game in which one player has no choice is written as an MDP.
  CHECK(metrics_of(setup, "storm", "--minimizer-share 0").at("input") ==
        "prism (converted to mdp for Storm)");
  CHECK(metrics_of(setup, "storm", "--model-type mdp --minimizer-share 0").at("solve_seconds") ==
        0.012);
}

TEST_CASE("the definitions of Game Graph Gym read its layout") {
  for (const std::string method : {"value", "strategy", "objective"}) {
    const std::string setup = with_stand_in("ggg", "ggg_stochastic_discounted_solver_" + method);
    check_definition(setup, "--solver ggg-" + method, all_parts);
    CHECK(metrics_of(setup, "ggg-" + method, "--rewards -5..5 --discount 0.9")
              .at("counters")
              .at("solve_milliseconds") == 0.036);
  }
}

}  // namespace ssggen::test
