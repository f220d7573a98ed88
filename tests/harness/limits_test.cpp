// Time limits hold for ssggen's own work too, and no game is lost to one.
#include "harness/judging/reference.hpp"
#include "ssggen/error.hpp"
#include "tests/helpers/answers.hpp"
#include "tests/helpers/recipes.hpp"

namespace ssggen::test {

TEST_CASE("a reference solution that is out of time judges nobody") {
  const Game game = game_of("planted states=200", 1);
  CHECK_THROWS_AS(ReferenceSolution(game, {}, Monitor().limited_to(0)), Timeout);
}

TEST_CASE("test and compare leave out a game that ssggen cannot solve in time, and count it") {
  const Sandbox box;
  box.write("games/long.prism",
            "dtmc const int N=6000; module m x:[0..N] init 1; y:[0..N] init 1; [] x>0 & x<N & y>0 "
            "& y<N -> 0.25:(x'=x+1) + 0.25:(x'=x-1) + 0.25:(y'=y+1) + 0.25:(y'=y-1); endmodule "
            "label \"target\" = x=N;");
  box.write("games/short.prism",
            "dtmc module m s:[0..2]; [] s=0 -> 0.5:(s'=1) + 0.5:(s'=2); [] s>0 -> true; endmodule "
            "label \"target\" = s=1;");
  for (const std::string command : {"test --junit j.xml", "compare"}) {
    CAPTURE(command);
    const RunResult run =
        box.run("ssggen " + command + " games --timeout 2 --json --solver 'sh -c \"echo 0.5\"'");
    CHECK(run.status == 1);
    CHECK_CONTAINS(run.err, "Left out: 1 of 2 instances\n  1 out of time");
    const auto rows = rows_of(run);
    REQUIRE(rows.size() == 1);
    CHECK(rows[0].at("verdict") == "ok");
    if (command == "compare") CHECK_CONTAINS(run.err, "no value to judge by in time: 1 more");
  }
  CHECK_CONTAINS(box.read("j.xml"), R"(tests="2" failures="0" errors="0" skipped="1")");
}

TEST_CASE("a search writes its game even if there is no time for its proof or its score") {
  const Sandbox box;
  const std::string search = "ssggen search --against bvi --json -o g.prism ";
  const RunResult unproved = box.run(search + "--states 30 --steps 8 --timeout 1e-9");
  CHECK(unproved.status == 0);
  CHECK(rows_of(unproved)[0].at("value").is_null());
  CHECK_CONTAINS(unproved.err, "not proved in time");
  CHECK(rows_of(box.run("ssggen analyze --json g.prism"))[0].at("states") == 30);

  const RunResult unscored = box.run(search + "--states 40 --seconds 1e-9");
  CHECK(unscored.status == 1);
  CHECK(rows_of(unscored)[0].at("score").is_null());
  CHECK(rows_of(box.run("ssggen analyze --json g.prism"))[0].at("states") == 40);
}

TEST_CASE("no command's output replaces a file that its solver needs") {
  const Sandbox box;
  const std::string script = "echo 1\n";
  for (const char* name : {"solver.py", "bin/mine", "pkg/cli.py"}) box.write(name, script);
  box.write("s.yaml", "command: sh {here}/solver.py\n");
  box.write("v.yaml", "command: 'true'\nvalues: {arguments: --with=solver.py, pattern: x}\n");
  REQUIRE(box.run("chmod +x bin/mine; ssggen --states 9 --seed 1 -o g.prism").status == 0);
  const std::vector<std::pair<std::string, std::string>> solvers = {
      {"'python3 solver.py'", "solver.py"},
      {"s.yaml", "solver.py"},
      {"v.yaml", "solver.py"},
      {"'sh -c \"sh ./solver.py <$0\"'", "solver.py"},
      {"'python3 -m pkg.cli'", "pkg/cli.py"},
      {"'python3 -msolver'", "solver.py"},
      {"'sh -c \"cd pkg && python3 cli.py\"'", "pkg/cli.py"},
      {"mine", "bin/mine"}};
  for (const char* command : {"search --states 9 --steps 1 -o", "test g.prism --junit",
                              "compare g.prism --html", "compare g.prism --journal"}) {
    for (const auto& entry : solvers) {
      CAPTURE(command, entry.first);
      const RunResult run = box.run(fmt::format("PATH=$PWD/bin:$PATH ssggen {} {} --solver {}",
                                                command, entry.second, entry.first));
      CHECK(run.status == 2);
      CHECK_CONTAINS(run.err, "would replace the");
      CHECK(box.read(entry.second) == script);
    }
  }
}

}  // namespace ssggen::test
