#include <fmt/format.h>

#include "tests/helpers/answers.hpp"

namespace ssggen::test {
namespace {

const std::string coins = R"(mdp
module m s:[0..2]; [a] s=0 -> 1/4:(s'=1) + 3/4:(s'=2); [b] s=0 -> 1/2:(s'=1) + 1/2:(s'=2); [] s>0 -> true; endmodule
label "target" = s=1;
)";
const std::string questions = "// mine\nPmin=? [ F \"target\" ]\nPmax=? [ F s=2 ]\n";

std::string contents(const Sandbox& box) {
  return box.run("find . -type f | sort | xargs cksum").out;
}

void check_refused(const Sandbox& box, const std::string& command, const std::string& cause) {
  CAPTURE(command);
  const std::string before = contents(box);
  const RunResult refused = box.run(command);
  CHECK(refused.status == 2);
  CHECK_CONTAINS(refused.err, cause);
  CHECK(contents(box) == before);
}

}  // namespace

TEST_CASE("no output replaces an input, and no report a model") {
  const Sandbox box;
  box.write("m.prism", coins);
  box.write("m.props", questions);
  box.write("model.txt", "// a model\n" + coins);
  box.write("asked.txt", questions);
  box.write("list.csv", "model,props\nm.prism,asked.txt\n");
  box.write("p.yaml", "extends: bigmec\n");
  box.write("solver.sh", "echo 0.4\n");
  box.write("c.yaml", "games: [{preset: bigmec, size: 1}]\n");
  REQUIRE(box.run("ssggen --seed 1 -o g.tra && ssggen corpus c.yaml -o c && ln -s m.prism link && "
                  "ln m.prism hard")
              .status == 0);
  const std::string test = "ssggen test c --solver 'sh solver.sh' --junit ";
  for (const std::string& command :
       std::vector<std::string>{"ssggen analyze --html m.prism g.tra",
                                "ssggen analyze --html model.txt g.tra",
                                "ssggen analyze --html link g.tra",
                                "ssggen analyze --html hard m.prism",
                                "ssggen analyze . --html ./m.prism",
                                "ssggen analyze list.csv --html list.csv",
                                "ssggen analyze list.csv --html asked.txt",
                                "ssggen analyze c --html c/manifest.csv",
                                "ssggen solve m.prism --certificate m.props",
                                "ssggen solve g.tra --values g.lab",
                                "ssggen solve m.prism --props asked.txt --values asked.txt",
                                "ssggen convert m.prism -o m.prism --force",
                                "ssggen convert - -o m.prism < m.prism",
                                "ssggen --preset p.yaml -o p.yaml",
                                "ssggen --seed 1 -o m.props",
                                "ssggen analyze --html list.csv g.tra",
                                "ssggen solve g.tra --values c/001-bigmec-1.cert.csv",
                                test + "c/records/001-bigmec-1.csv",
                                "ssggen --preset planted --certificate m.prism",
                                "ssggen compare m.prism --algorithms auto --html m.props",
                                "ssggen compare m.prism --solver 'sh solver.sh' --html solver.sh",
                                test + "c/manifest.csv",
                                test + "c/001-bigmec-1.prism",
                                test + "c/001-bigmec-1.cert.csv",
                                test + "solver.sh"}) {
    check_refused(box, command, "would replace");
  }
  check_refused(box, "ssggen solve m.prism --values v.csv --certificate ./v.csv", "its own file");
  check_refused(box, "ssggen solve m.prism g.tra --values v.csv", "one model");
  CHECK(box.run("for run in 1 2; do ssggen analyze m.prism --html r.html && ssggen solve m.prism "
                "--values v.csv --certificate c.csv || exit 1; done")
            .status == 0);
}

TEST_CASE("no output replaces an index of a benchmark set") {
  const Sandbox box;
  box.write("set/m.prism", coins);
  box.write("set/m.props", questions);
  box.write("set/models.csv", "model_file,model_consts\nm.prism,\n");
  box.write("set/auto", "prism m.prism m.props\n");
  box.write("set/index.json", R"({"files": [{"original-file": )");
  box.run("ln -s set/models.csv link");
  for (const std::string index : {"set/models.csv", "set/auto", "set/index.json", "link"})
    check_refused(box, "ssggen analyze set --html " + index, "would replace the index");
  CHECK(box.run("for run in 1 2; do ssggen solve set/m.prism --values models.csv || exit 1; done")
            .status == 0);
}

TEST_CASE("a side file that ssggen did not write is replaced only by force") {
  const Sandbox box;
  for (const std::string side : {"coins.props", "coins.lab"}) {
    box.write(side,
              side == "coins.lab" ? "0=\"init\" 1=\"deadlock\" 2=\"target\"\n0: 0\n" : questions);
    check_refused(box, "ssggen --seed 1 -o coins.tra", side + ": would be replaced");
    CHECK(
        box.run(
               "ssggen --seed 1 -o coins.tra --force && ssggen --seed 2 -o coins.tra && rm coins.*")
            .status == 0);
  }
  REQUIRE(box.run("ssggen --seed 1 -o g.prism; echo '// my note' >> g.props").status == 0);
  const std::string noted = box.read("g.props");
  CHECK(box.run("ssggen --seed 2 -o g.prism").status == 0);
  CHECK(box.read("g.props") == noted);
  check_refused(
      box,
      R"(ssggen --seed 1 -o - | ssggen convert - --property '<<1>> Pmax=? [G !"target"]' -o g.umb)",
      "--force");
}

TEST_CASE("a model is converted beside itself, and both keep their questions") {
  for (const std::string props : {"coins.props", "coins.pctl", "coins.prism.props"}) {
    const Sandbox box;
    box.write("coins.prism", coins);
    box.write(props, questions);
    const auto value_of = [&](const std::string& model) {
      return value_in(box.run("ssggen solve --json " + model));
    };
    CHECK(box.run("ssggen convert coins.prism -o coins.tra").out ==
          "coins.tra\ncoins.lab\ncoins.tra.props\n");
    CHECK(value_of("coins.tra") == 0.25);
    CHECK(box.run("ssggen convert coins.prism --property 2 -o coins.tra --force").status == 0);
    CHECK(box.run("ssggen convert coins.tra --property '<<2>> Pmax=? [G \"init\"]' -o coins.tra.gz")
              .status == 0);
    CHECK(box.read(props) == questions);
    CHECK(value_of("coins.prism") == 0.25);
    CHECK(value_of("coins.tra") == 0.75);
    CHECK(value_of("coins.tra.gz") == 0);
  }
}

TEST_CASE("a new property file never changes the question of another model") {
  for (const std::string name : {"coins", "two words"}) {
    CAPTURE(name);
    const Sandbox box;
    box.write(name + ".prism", coins);
    const auto run = [&](const std::string& words) {
      return box.run(fmt::format(fmt::runtime(words), "'" + name + "'"));
    };
    REQUIRE(run(R"(ssggen convert {0}.prism --property 'Pmax=? [G s!=1]' -o {0}.tra)").status == 0);
    CHECK_CONTAINS(box.read(name + ".props"), "<<2>>");
    CHECK(value_in(run("ssggen solve --json {0}.tra")) == 0.75);
    CHECK(value_in(run("ssggen solve --json {0}.prism")) == 0.5);
    REQUIRE(run("ssggen convert {0}.tra -o {0}.prism").status == 0);
    CHECK(value_in(run("ssggen solve --json {0}.prism")) == 0.75);
  }
  for (const std::string props : {"a.2.pctl", "a.2.prism.props", "a.props"}) {
    CAPTURE(props);
    const Sandbox box;
    box.write("a.2.prism", coins);
    box.write(props, questions);
    CHECK(box.run("ssggen --seed 1 -o a.2.umb").out == "a.2.umb\na.2.umb.props\n");
    CHECK(value_in(box.run("ssggen solve --json a.2.prism")) == 0.25);
  }
}

TEST_CASE("files that lie where a command writes are noticed") {
  const Sandbox box;
  box.write("report.html", "mine");
  check_refused(box, "ssggen corpus smoke -o .", "report.html");
  box.write("g.sta", "(x)\n0:(1)\n");
  CHECK_CONTAINS(box.run("ssggen --seed 1 -o g.tra").err, "g.sta will be read as the variables");
  CHECK(box.run("ssggen --seed 1 -o g.umb").err.empty());
}

TEST_CASE("a user's file is safe where a side file steps aside to its name") {
  const Sandbox box;
  box.write("coins.prism", coins);
  box.write("coins.props", questions);
  box.write("coins.tra.props", questions);
  check_refused(box, "ssggen convert coins.prism -o coins.tra", "coins.tra.props: would be");
}

TEST_CASE("a default name never replaces a different game") {
  for (const std::string format : {"prism", "explicit", "umb", "dot"}) {
    CAPTURE(format);
    const Sandbox box;
    const auto make = [&](const std::string& flags) {
      return split(
          box.run(fmt::format("ssggen --states 50 --seed 1 --format {} {}", format, flags)).out,
          '\n')[0];
    };
    const std::string first = make("");
    const std::string bytes = box.read(first);
    const std::string second = make("--actions 3");
    CHECK(second.starts_with("random-50-1-"));
    CHECK(box.read(first) == bytes);
    CHECK(make("") == first);
    CHECK(make("--actions 3") == second);
    box.write(first, "edited");
    CHECK(make("--force") != first);
    CHECK(box.read(first) == "edited");
  }
}

TEST_CASE("a picture's name is refused, with the way to a drawing") {
  const Sandbox box;
  box.write("m.prism", coins);
  check_refused(box, "ssggen -o g.svg", "-o g.dot, then run Graphviz: dot -Tsvg g.dot -o g.svg");
  check_refused(box, "ssggen --format dot -o g.PNG", "Graphviz");
  check_refused(box, "ssggen convert m.prism -o m.pdf", "Graphviz");
}

TEST_CASE("a corpus makes a damaged game again, and leaves strangers' files alone") {
  const Sandbox box;
  box.write(
      "c.yaml",
      "formats: [prism, explicit]\ngames: [{preset: planted, states: 20}, {preset: bigmec}]\n");
  REQUIRE(box.run("ssggen corpus c.yaml -o whole").status == 0);
  for (const std::string damage :
       {"truncate -s 200 001-*.prism", "sed -i 's/ init 0/ init 1/' 001-*.prism",
        "sed -i '$d' 001-*.lab", "sed -i s/max/min/ 001-*explicit.props",
        "sed -i '2s/.*/0,1,1,0/' 001-*.cert.csv", "truncate -s 0 records/001-*",
        "sed -i '$d' records/001-*"}) {
    CAPTURE(damage);
    REQUIRE(box.run("rm -rf c; cp -r whole c; cd c; " + damage).status == 0);
    CHECK(box.run("ssggen corpus c.yaml -o c --merge").status == 1);
    CHECK_CONTAINS(box.run("ssggen corpus c.yaml -o c").err, "made and proved 1 game;");
    CHECK(box.run("diff -r c whole").status == 0);
  }
  box.write("mine/002-bigmec-100-prism.prism", coins);
  check_refused(box, "ssggen corpus c.yaml -o mine", "would be replaced");
}

}  // namespace ssggen::test
