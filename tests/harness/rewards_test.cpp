// The commands on games with rewards, infinite ones included.
#include <fmt/format.h>

#include "tests/helpers/answers.hpp"

namespace ssggen::test {
namespace {

/// From 0, waiting is free and paying ends the play.
struct Waiting : Sandbox {
  Waiting() {
    run("mkdir set");
    write("set/wait.prism",
          "mdp module m x : [0..1]; [wait] x=0 -> true; [pay] x=0 -> (x'=1); [] x=1 -> true; "
          "endmodule\n"
          "label \"target\" = x=1; rewards [pay] true : 3000; endrewards\n");
  }

  std::string verdict(const std::string& aim, const std::string& printed) const {
    return rows_of(
               run(fmt::format("ssggen test set --property 'R{}=? [ F x=1 ]' --solver 'sh -c "
                               "\"echo {}\" {{props}}' --shrink 0 --json",
                               aim, printed)))[0]
        .at("verdict");
  }
};

}  // namespace

TEST_CASE("an infinite reward is solved, written, verified and analysed") {
  const Waiting box;
  const std::string input = "set/wait.prism --property 'Rmax=? [ F x=1 ]' ";
  const Json row = rows_of(
      box.run("ssggen solve " + input + "--exact --values v.csv --certificate c.csv --json"))[0];
  for (const char* key : {"value", "lower", "upper", "exact"}) CHECK(row.at(key) == "Infinity");
  CHECK_CONTAINS(box.read("v.csv"), "0,Infinity,0,wait,0,Infinity,Infinity\n1,0,");
  CHECK(box.read("c.csv") == "state,lower,upper,action\n0,Infinity,Infinity,0\n1,0,0,0\n");
  CHECK(
      rows_of(box.run("ssggen verify " + input + "--certificate c.csv --strategies --json"))[0].at(
          "lower") == "Infinity");

  box.write("c.csv", "state,lower,upper,action\n0,inf,inf,1\n1,0,0,0\n");
  CHECK_CONTAINS(box.run("ssggen verify " + input + "--certificate c.csv").out,
                 "Minimizer's is proved; Maximizer's");
  CHECK(box.run("ssggen verify " + input + "--certificate c.csv --strategies").status == 1);
  CHECK(box.run("ssggen verify set/wait.prism --certificate c.csv").status == 1);

  const Json features =
      rows_of(box.run("ssggen analyze " + input + "--hardness --json --html page.html"))[0];
  CHECK((features.at("value") == "Infinity" && features.at("value_one_states") == 1 &&
         features.at("hardness") == "trivial"));
  const RunResult refused = box.run("ssggen solve " + input + "--algorithm bvi");
  CHECK(refused.status == 2);
  CHECK_CONTAINS(refused.err, "bvi does not take rewards");
}

TEST_CASE("a reward is judged to a share of its size, and infinity only by itself") {
  const Waiting box;
  CHECK(box.verdict("min", "3000.002") == "ok");
  CHECK(box.verdict("min", "3000.004") == "wrong");
  CHECK(box.verdict("min", "Infinity") == "wrong");
  CHECK(box.verdict("min", "nan") == "no-result");
  CHECK(box.verdict("max", "inf") == "ok");
  CHECK(box.verdict("max", "1e300") == "wrong");
}

TEST_CASE("a corpus with rewards is made, resumed, tested and compared") {
  const Sandbox box;
  box.write("c.yaml",
            "formats: [prism, explicit, umb]\ngames:\n  - {preset: [planted, randommec], states: "
            "200, rewards: 1..10, objective: [F, Fc]}\n"
            "  - {fuzz: 16, with: rewards, without: [large, slow]}\n");
  REQUIRE(box.run("ssggen corpus c.yaml -o c").status == 0);
  CHECK_CONTAINS(box.read("c/manifest.csv"), ",Infinity,Infinity,Infinity,");
  CHECK(box.run("ssggen corpus c.yaml -o c").err.find("damaged") == std::string::npos);
  CHECK(box.run("ssggen test c --solver 'ssggen solve {model} --props {props} --values {values}'")
            .status == 0);
  CHECK(box.run("ssggen test c --algorithm si --format explicit").status == 0);

  for (int turn = 0; turn < 2; ++turn) {
    for (const Json& row : rows_of(
             box.run("ssggen compare c --algorithms si,wp --json --journal j --html page.html"))) {
      const bool is_refused = row.at("algorithm") == "wp" &&
                              row.at("property").get<std::string>().find('R') != std::string::npos;
      CHECK(row.at("verdict") == (is_refused ? "no-result" : "ok"));
    }
  }
  box.run("sed -i '2s/ [0-9.]*$/ 77/' c/001-planted-200-explicit.trew");
  CHECK_CONTAINS(box.run("ssggen corpus c.yaml -o c").err, "damaged");
}

TEST_CASE("the fuzzer blames no sound algorithm for rewards") {
  const Sandbox box;
  CHECK(box.run("ssggen fuzz --algorithm bvi --with rewards --runs 9").status == 2);
  for (const char* flags :
       {"", "--format prism --model-type mdp", "--format umb --model-type dtmc", "--format drn"}) {
    const RunResult outcome = box.run(fmt::format(
        "ssggen fuzz --algorithm si --with rewards,thresholds --without huge --runs 300 {}",
        flags));
    CAPTURE(flags, outcome.out);
    CHECK(outcome.status == 0);
  }
}

TEST_CASE("the fuzzer finds and shrinks faults that only rewards have") {
  // Each spoils the files in the way of one fault, and has them solved.
  for (const char* fault :
       {R"(sed -i 's/\[ F /[ Fc /; /Rm/!s/Fc/F/' m.props)", "rm -f m.srew", "rm -f m.trew"}) {
    const Sandbox box;
    box.write("solver", fmt::format("d=$(mktemp -d); for e in tra lab props srew trew; do cp "
                                    "\"$1.$e\" $d/m.$e 2>/dev/null; done\n"
                                    "cd $d; {}; ssggen solve m.tra; s=$?; rm -r $d; exit $s\n",
                                    fault));
    const RunResult outcome = box.run(
        "ssggen fuzz --solver 'sh solver {stem}' --with rewards --without large --runs 200 "
        "--fail-fast --json");
    CAPTURE(fault, outcome.out);
    const Json failure = rows_of(outcome)[0];
    CHECK(failure.at("verdict") == "wrong");
    CHECK(failure.at("shrunk_states") <= 2);
    CHECK_CONTAINS(failure.at("needs").dump(), "rewards");
  }
}

}  // namespace ssggen::test
