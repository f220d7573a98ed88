// A slip in the set-up must not be blamed on the solver.
#include "support/shell_words.hpp"
#include "tests/helpers/answers.hpp"
#include "tests/helpers/planted.hpp"

namespace ssggen::test {
namespace {

void make_folder_of_games(const Sandbox& box) {
  REQUIRE(box.run("ssggen --states 12 --sinks 2 --count 6 --seed 1 --require 'value>0.1' --require "
                  "'value<0.9' -o games")
              .status == 0);
}

}  // namespace

TEST_CASE("an ordinary folder is solved, and converted to the format that the solver needs") {
  const Sandbox box;
  make_folder_of_games(box);
  REQUIRE(box.run("gzip $(ls games/*.prism | head -1)").status == 0);
  box.write("by-format.yaml",
            "command: {explicit: 'planted_solver none {model} {labels} {props}'}\n");
  box.write("only.yaml", "command: sh lab.sh {model} {props}\nformat: explicit\n");
  box.write("lab.sh", "planted_solver none $1 ${1%.tra}.lab $2");
  box.write("plain.yaml", "command: {prism: sh plain.sh}\n");
  box.write("plain.sh", "grep -q endmodule $1 && ssggen solve $1");
  for (const std::string& solver :
       {planted_solver("none"),
        std::string(" --solver 'planted_solver none {stem}.tra {stem}.lab {props}'"),
        std::string(" --solver by-format.yaml"), std::string(" --solver only.yaml"),
        std::string(" --solver plain.yaml"),
        std::string(" --solver 'sh lab.sh {model} {props}' --format explicit"),
        std::string(" --algorithm ovi"), std::string(" --solver bvi+topological")}) {
    CHECK_CONTAINS(box.run("ssggen test games" + solver).out, "6 games: 6 ok");
  }
  CHECK_CONTAINS(
      box.run("ssggen test games --shrink 1" + planted_solver("small-step") + "--tolerance 1e-12")
          .out,
      "/game.tra (");
  box.write("games/broken.prism", "smg module");
  const RunResult with_broken = box.run("ssggen test games" + planted_solver("none"));
  CHECK(with_broken.status == 2);
  CHECK_CONTAINS(with_broken.out, "6 games: 6 ok");
  CHECK_CONTAINS(with_broken.err, "broken.prism");
}

TEST_CASE("a model with other labels is rewritten on request, and an unfit one is left out") {
  const Sandbox box;
  box.write("a.tra", "3:3 4 5\n0:2 0 1 0.5\n0:2 0 2 0.5\n0:2 1 2 1\n1:0 0 1 1\n2:1 0 2 1\n");
  box.write("a.lab", "0=\"init\" 1=\"won\"\n0: 0\n1: 1\n");
  box.write("a.props", "<<1,3>> Pmax=? [ F \"won\" ]\n");
  CHECK(box.run("ssggen test a.tra --shrink 0" + planted_solver("none")).status == 1);
  CHECK(box.run("ssggen test a.tra --format explicit" + planted_solver("none")).status == 0);
  const RunResult outcome =
      box.run("ssggen --seed 1 -o b.tra && ssggen test a.tra b.tra --model-type mdp" +
              planted_solver("none"));
  CHECK(outcome.status == 2);
  CHECK_CONTAINS(outcome.err, "b.tra: an MDP has one player");
  CHECK_CONTAINS(outcome.out, "1 game: 1 ok");
}

TEST_CASE("a near miss of a placeholder is warned of, and other braces pass") {
  const Sandbox box;
  const RunResult outcome = box.run(
      "ssggen fuzz --runs 1 --shrink 0 --solver 'echo {modle} {props} {print} ${value} {}'");
  CHECK_CONTAINS(outcome.err,
                 "{modle} is no placeholder, and is passed on as it stands; did you mean {model}?");
  CHECK(outcome.err.find("warning", outcome.err.find("warning") + 1) == std::string::npos);
  CHECK_CONTAINS(box.run("ssggen test absent --solver './s {tra} > {values}'").err,
                 "without a shell, so '>' is a plain word");
  CHECK_CONTAINS(box.run("cat ssggen-failures/*/output.txt").out, "{print} ${value} {}");
  CHECK_CONTAINS(box.run("ssggen fuzz --runs 1 --shrink 0 --solver true").err,
                 "the command has no {props}");
}

TEST_CASE("first games that fail alike show the output, and a crash its standard error") {
  const Sandbox box;
  make_folder_of_games(box);
  box.write("timed.sh", "echo Value: $(planted_solver none $1 $2 $3); echo took 12 ms");
  for (const std::string command :
       {"ssggen test games", "ssggen fuzz --runs 6", "ssggen fuzz --runs 6 --fail-fast"}) {
    const std::string timed =
        command + " --shrink 0 --solver 'sh timed.sh {model} {labels} {props}'";
    const RunResult blamed = box.run(timed);
    CHECK_CONTAINS(blamed.err, "  | took 12 ms");
    CHECK_CONTAINS(blamed.err, "--result");
    const RunResult passed = box.run(timed + " --result 'Value: (\\S+)'");
    CHECK(passed.status == 0);
    CHECK(passed.err.find("alike") == std::string::npos);
    const RunResult crashed =
        box.run(command + " --shrink 0 --json --solver 'sh -c \"echo no licence >&2; exit 4\"'");
    CHECK_CONTAINS(crashed.err, "  | no licence");
    CHECK(rows_of(crashed)[0].at("stderr") == "no licence");
  }
}

TEST_CASE("a report's command works from its own folder") {
  const Sandbox box;
  box.write("it's here/s.sh", "planted_solver starts-in-state-0 $1 $2 $3");
  box.write("outer.sh", "sh \"it's here/s.sh\" \"$@\"");
  box.write("it's here/s.yaml", "command: sh {here}/s.sh {model} {labels} {props}\n");
  const std::string files = " {model} {labels} {props}";
  for (const std::string& solver :
       {"sh \"it's here/s.sh\"" + files, "sh outer.sh" + files, std::string("it's here/s.yaml")}) {
    for (const std::string shrink : {"0", "1"}) {
      CAPTURE(solver, shrink);
      REQUIRE(box.run("rm -rf bugs moved; ssggen fuzz --runs 50 --fail-fast -o bugs --shrink " +
                      shrink + " --solver " + shell_word(solver))
                  .status == 1);
      CHECK(box.run("mv bugs/* moved && cd moved && test -s output.txt && sh -c \"$(sed -n "
                    "'s/^command//p' README.txt)\" | cmp - output.txt && "
                    "eval $(sed -n 's/^proof//p' README.txt)")
                .status == 0);
    }
  }
}

TEST_CASE("a failure that needs the user's own file is reported with that file") {
  const Sandbox box;
  box.write("m.prism",
            "mdp const int N; module walk x:[0..N]; [] x<N -> 0.5:(x'=x+1) + 0.5:(x'=0); [] x=N -> "
            "true; endmodule");
  box.write("s.sh", "grep -q walk $1 && echo 0.25 || ssggen solve $1");
  CHECK(box.run("ssggen test m.prism --const N=3 --property 'Pmin=? [ F x=N ]' --solver 'sh s.sh' "
                "-o bugs")
            .status == 1);
  CHECK(box.read("bugs/m/game.prism") == box.read("m.prism"));
  CHECK_CONTAINS(box.read("bugs/m/README.txt"), "It is not shrunk");
  CHECK(box.run("cd bugs/m && eval $(sed -n 's/^proof//p' README.txt)").status == 0);
}

TEST_CASE("a second run neither mixes with an earlier one's reports nor loses them") {
  const Sandbox box;
  const std::string fuzz = "ssggen fuzz --runs 50 --fail-fast -o bugs/ ";
  REQUIRE(box.run(fuzz + "--seed 1" + planted_solver("no-deflation")).status == 1);
  const std::vector<std::string> first = box.list("bugs");
  box.write("bugs/notes/README.txt", "mine");
  const RunResult second = box.run(fuzz + "--seed 2" + planted_solver("no-deflation"));
  CHECK_CONTAINS(second.err, "bugs.earlier-1");
  CHECK(box.list("bugs.earlier-1") == first);
  REQUIRE(box.list("bugs").size() == 2);
  CHECK(box.list("bugs")[1].starts_with("seed-2-"));
  // A report that is tested again is an input, and stays where it is.
  CHECK(box.run("ssggen test bugs/seed-2-*/game.tra -o bugs" + planted_solver("none")).status == 0);
  CHECK(box.list("bugs").size() == 2);
}

}  // namespace ssggen::test
