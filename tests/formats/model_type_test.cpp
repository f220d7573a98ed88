#include <fmt/format.h>

#include "tests/helpers/answers.hpp"

namespace ssggen::test {

TEST_CASE("a game of one player is written as an MDP with the same answer") {
  const Sandbox box;
  for (const std::string share : {"0", "1"}) {
    const std::string generate =
        "ssggen --preset planted --states 40 --seed 3 --minimizer-share " + share;
    const double value =
        value_in(box.run(generate + " -o game.prism >&2 && ssggen solve game.prism --json"));
    for (const std::string file : {"a.prism", "b.tra", "c.umb", "d.drn"}) {
      CAPTURE(share, file);
      const Json row = rows_of(box.run(fmt::format(
          "{0} --model-type mdp -o {1} >&2 && ssggen solve --json {1}", generate, file)))[0];
      CHECK(std::abs(row.at("value").get<double>() - value) < 1e-9);
      CHECK(row.at("property") ==
            (share == "0" ? "Pmax=? [ F \"target\" ]" : "Pmin=? [ F \"target\" ]"));
    }
    CHECK_CONTAINS(box.read("a.prism"), " --model-type mdp\n");
    CHECK_CONTAINS(box.read("a.prism"), "\nmdp\n\nmodule");
    CHECK(box.read("b.tra").find(':') == std::string::npos);
    CHECK_CONTAINS(box.read("c.umb"), "\"#players\": 1");
  }
}

TEST_CASE("a game without a real choice is written as a chain") {
  const Sandbox box;
  box.write("g.tra",
            "3:2 5 7\n0:1 0 1 0.25\n0:1 0 2 0.75\n0:1 1 1 0.25\n0:1 1 2 0.75\n1:0 0 1 1\n1:0 1 2 "
            "1\n2:0 0 2 1\n");
  box.write("g.lab", "0=\"init\" 1=\"target\"\n0: 0\n1: 1\n");
  for (const std::string file : {"a.prism", "b.tra", "c.umb", "d.drn"}) {
    CAPTURE(file);
    const Json row =
        rows_of(box.run(fmt::format("ssggen convert g.tra --property '<<1>> Pmin=? [ G !\"target\" "
                                    "]' --model-type dtmc -o {0} >&2 && ssggen solve --json {0}",
                                    file)))[0];
    CHECK(row.at("value") == 0.75);
    CHECK(row.at("property") == "P=? [ G !\"target\" ]");
  }
  CHECK(box.read("b.tra") == "3 4\n0 1 0.25\n0 2 0.75\n1 1 1\n2 2 1\n");
  CHECK(box.run("ssggen --preset haddad-monmege --model-type dtmc -o h.tra --certificate h.csv && "
                "ssggen verify h.tra --certificate h.csv --strategies")
            .status == 0);
}

TEST_CASE("a game with choices that the model type lacks is refused, and nothing is written") {
  const Sandbox box;
  CHECK_CONTAINS(box.run("ssggen --seed 1 --model-type mdp -o g.tra").err, "--minimizer-share 0");
  CHECK_CONTAINS(box.run("ssggen --seed 1 --minimizer-share 0 --model-type dtmc -o -").err,
                 "a Markov chain has no choices");
  CHECK(box.list().empty());
  box.write("c.yaml", "games: [{preset: random, states: 20, minimizer-share: [0, 1]}]\n");
  REQUIRE(box.run("ssggen corpus c.yaml --model-type mdp -o c").status == 0);
  CHECK_CONTAINS(box.read("c/manifest.csv"), ",\"Pmin=? [ F");
  CHECK_CONTAINS(box.run("ssggen test c --algorithm bvi").out, "2 ok");
}

}  // namespace ssggen::test
