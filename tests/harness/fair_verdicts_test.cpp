// No right solver is blamed, and no wrong one passes.
#include "tests/helpers/answers.hpp"

namespace ssggen::test {
namespace {

/// State 0 has the values 1/4 and 1/2 to choose from, state 1 is the target and state 2 a sink.
const std::string two_coins = R"(mdp
module m s:[0..2];
  [a] s=0 -> 1/4:(s'=1) + 3/4:(s'=2);
  [b] s=0 -> 1/2:(s'=1) + 1/2:(s'=2);
  [] s>0 -> true;
endmodule
label "target" = s=1;
)";

std::string first_verdict(const Sandbox& box, const std::string& words) {
  return rows_of(box.run("ssggen test --shrink 0 --json " + words))[0].at("verdict");
}

/// Puts a `prism` on the PATH that has the faults and limits of the real one which matter here.
std::string with_mock_prism(const Sandbox& box) {
  box.write("bin/prism", R"(#!/bin/bash
while [[ $# -gt 0 ]]; do
  case $1 in
    -exportvector) vector=$2; shift ;;
    -exportstrat) shift ;;
    -importmodel|-explicit) ;;
    *.props) props=$1 ;;
    *) model=${1/%.all/.tra} ;;
  esac
  shift
done
if grep -qE '%|observable|\bT(max|min)?=' "$model" "$props"; then echo "Error: syntax"; exit 1; fi
if [[ $model == *.tra && ! -f ${model%.tra}.lab ]]; then echo "Error: no labels"; exit 1; fi
result=$(ssggen solve "$model" --props "$props" --values "$vector.csv" | sed -n 's/^value *//p')
tail -n +2 "$vector.csv" | cut -d, -f2 >"$vector"
if grep -q filter "$props"; then sed -i "s/.*/$result/" "$vector"; fi
echo "Result: $result"
)");
  return "chmod +x bin/prism; PATH=$PWD/bin:$PATH ";
}

}  // namespace

TEST_CASE("no part of a long output is cut") {
  const Sandbox box;
  box.write("m.prism", two_coins);
  box.write("s.sh", "echo Value: 0.5; echo v0=$1; yes | head -c 9000000; echo v1=1; echo v2=0");
  for (const std::string value : {"0.5", "0.4"}) {
    box.write("s.yaml", "command: sh s.sh " + value +
                            "\nresult: 'Value: (\\S+)'\nvalues: {pattern: '^v(\\d)=(\\S+)'}\n");
    CHECK(first_verdict(box, "m.prism --solver s.yaml") == (value == "0.5" ? "ok" : "wrong-state"));
  }
}

TEST_CASE("a page that forked processes share counts once") {
  const Sandbox box;
  box.write("m.prism", two_coins);
  const std::string fill = "printf -v own '%20000000s' ''; ";
  const std::string forks = "for i in {1..20}; do (BODY sleep 1; true) & done; wait; echo 0.5";
  const auto with_body = [&](const std::string& body) {
    return std::string(forks).replace(forks.find("BODY"), 4, body);
  };
  box.write("shared.sh", fill + with_body(""));
  box.write("private.sh", with_body(fill + "sleep 20;"));
  CHECK(first_verdict(box, "m.prism --memory 200M --solver 'bash shared.sh'") == "ok");
  CHECK(first_verdict(box, "m.prism --memory 200M --solver 'bash private.sh'") == "crash");
}

TEST_CASE("states and actions may be spelt as floats") {
  const Sandbox box;
  box.write("m.prism", two_coins);
  const std::vector<std::pair<std::string, std::string>> tables = {
      {"state,value,action\n0.0,0.5,1.0\n1.0,1.0,\n2.0,0.0,\n", "ok"},
      {",state,value,action\n0,0,0.5,1.0\n1,1,1.0,-1.0\n2,2,0.0,NaN\n", "ok"},
      {"state;value;action\n0,0;0,5;1,0\n1,0;1,0;0,0\n2,0;0,0;0,0\n", "ok"},
      {"# state,value,action\n0.00e+00,5.00e-01,1.00e+00\n1.00e+00,1.00e+00,nan\n2e0,0,nan\n",
       "ok"},
      {"state,value,action\n0.0,0.5,nan\n1.0,1.0,\n2.0,0.0,\n", "ok"},
      {"state,value,action\n0.0,0.5,0.0\n1.0,1.0,\n2.0,0.0,\n", "wrong-strategy"},
      {"state,value,action\n0.0,0.5,1.5\n1.0,1.0,\n2.0,0.0,\n", "wrong-strategy"},
      {"state,value,action\n0.5,0.5,1.0\n1.0,1.0,\n2.0,0.0,\n", "no-result"}};
  for (const auto& entry : tables) {
    CAPTURE(entry.first);
    box.write("table", entry.first);
    CHECK(first_verdict(box, "m.prism --solver 'sh -c \"cp table $0\" {values}'") == entry.second);
  }
}

TEST_CASE("under a filter, its result may be the value of every state") {
  const Sandbox box;
  const std::string model = source_path("tests/data/faults/two-starts.prism");
  box.write("m.prism", file_text(model));
  const RunResult run = box.run(with_mock_prism(box) + "ssggen test m.prism --solver prism-games");
  CHECK_CONTAINS(run.out, "1 game: 1 ok");
  CHECK_CONTAINS(run.err, "the filter's result as the value of every state");

  box.write("coins.prism", two_coins);
  box.write("s.yaml",
            "command: sh -c 'cat table; echo 0.5'\nvalues: {pattern: '^(\\d+)=(\\S+)'}\n");
  const std::string filtered = "coins.prism --property 'filter(min, Pmax=? [ F s=1 ], s=0)'";
  box.write("table", "0=0.5\n1=0.5\n2=0.5\n");
  CHECK(first_verdict(box, filtered + " --solver s.yaml") == "ok");
  CHECK(first_verdict(box, "coins.prism --solver s.yaml") == "wrong-state");
  for (const char* table : {"0=0.5\n", "0=0.5\n1=0.5\n9=0.5\n", "0=0.5\n1=0.5\n2=0.4\n"}) {
    box.write("table", table);
    CHECK(first_verdict(box, filtered + " --solver s.yaml") == "wrong-state");
  }
  // In ssggen's own table, a value is always the state's.
  box.write("table", "value\n0.5\n0.5\n0.5\n");
  CHECK(first_verdict(box, filtered + " --solver 'sh -c \"cp table $0\" {values}'") ==
        "wrong-state");
}

TEST_CASE("PRISM-games gets a converted game where it could not read the user's") {
  const Sandbox box;
  std::string modulo = two_coins;
  box.write("modulo.prism", modulo.replace(modulo.find("s=1;"), 4, "s%2=1;"));
  box.write("m.prism", two_coins);
  REQUIRE(box.run("ssggen convert m.prism -o e.tra && mv e.lab other.txt").status == 0);
  for (const std::string input :
       {"modulo.prism", "m.prism --property 'Tmax=? [ F s>0 ]'", "e.tra --labels other.txt"}) {
    CAPTURE(input);
    CHECK_CONTAINS(
        box.run(with_mock_prism(box) + "ssggen test --shrink 0 --solver prism-games " + input).out,
        "1 game: 1 ok");
  }
  // A solver that names no dialect gets the file as it is.
  CHECK(first_verdict(box, "modulo.prism --solver 'sh -c \"grep -q % $0 && echo 0.5\"'") == "ok");
}

TEST_CASE("a solver of Storm's dialect gets no player by number, and no empty player") {
  const Sandbox box;
  box.write("s.sh",
            "grep -qE '<<[0-9]|player \\w+ endplayer' $1 $2 && exit 3; ssggen solve $1 --props $2");
  const std::string command = "command: sh s.sh {model} {props}\n";
  box.write("storm.yaml", command + "dialect: storm\n");
  box.write("plain.yaml", command);
  box.write("c.yaml", "games: [{preset: random, states: 9, minimizer-share: 0}, {fuzz: 6}]\n");
  REQUIRE(
      box.run("ssggen corpus c.yaml -o c && ssggen corpus c.yaml -o for-storm --dialect storm && "
              "ssggen --states 9 --seed 1 -o g.tra")
          .status == 0);
  for (const std::string games : {"test c", "test g.tra", "fuzz --runs 20 --without large"}) {
    CAPTURE(games);
    const std::string run = "ssggen " + games + " --shrink 0 --solver ";
    CHECK(box.run(run + "storm.yaml").status == 0);
    CHECK(box.run(run + "plain.yaml --dialect storm").status == 0);
    CHECK(box.run(run + "plain.yaml").status == 1);
  }
  box.write("two.nm", file_text(source_path("tests/data/faults/two-structures.nm")));
  box.write("one.sh", "[ $(grep -c endrewards $1) = 1 ] && ssggen solve $1 --props $2");
  CHECK(first_verdict(box,
                      "two.nm --property 'Rmax=? [ F \"t\" ]' --dialect storm --solver 'sh one.sh "
                      "{model} {props}'") == "ok");
  CHECK(box.run("ssggen test for-storm --solver plain.yaml").status == 0);
  CHECK_CONTAINS(box.run("ssggen corpus c.yaml -o c --dialect storm").err, "another corpus");
}

TEST_CASE("a fuzzed chain never lists a transition twice if it earns") {
  const Sandbox box;
  box.write("s.sh", R"(trew=${1%.tra}.trew
[ -f $trew ] || trew=/dev/null
awk 'FNR > 1 && FILENAME == ARGV[1] && ++rows[$1 " " $2] > 1 { print >>"twice" }
     FNR > 1 && FILENAME == ARGV[2] { print >>"earns"; if (rows[$1 " " $2] > 1) exit 1 }' $1 $trew &&
ssggen solve $1)");
  CHECK(box.run("ssggen fuzz --runs 30 --model-type dtmc --with rewards,repeated-successors "
                "--without large --shrink 0 --solver 'sh s.sh' && test -f twice -a -f earns")
            .status == 0);
}

TEST_CASE("with a relative tolerance, 0 does not pass for a tiny value") {
  const Sandbox box;
  // A walk that reaches 600 before 0 with the probability (3/2 - 1) / ((3/2)^600 - 1).
  box.write("walk.prism",
            "dtmc module m s:[0..600] init 1; [] s>0 & s<600 -> 0.4:(s'=s+1) + 0.6:(s'=s-1); "
            "[] s=0 | s=600 -> true; endmodule label \"target\" = s=600;");
  const double value = 0.5 / (std::pow(1.5, 600) - 1);
  box.write("list.csv", "model,lower,upper\nwalk.prism,0,1e-30\n");
  for (const std::string input : {"walk.prism", "list.csv"}) {
    for (const double factor : {0.0, 1.0, 1.0001}) {
      CAPTURE(input, factor);
      const std::string words =
          fmt::format("{} --relative --solver 'sh -c \"echo {}\"'", input, factor * value);
      CHECK(first_verdict(box, words) == (factor == 1 ? "ok" : "wrong"));
      CHECK(rows_of(box.run("ssggen compare --json " + words))[0].at("verdict") ==
            (factor == 1 ? "ok" : "wrong"));
    }
  }
}

TEST_CASE("a listed answer that is looser than the tolerance is tightened") {
  const Sandbox box;
  box.write("m.prism", two_coins);
  box.write("list.csv", "model,lower,upper\nm.prism,0.4999999,0.5000001\n");
  const std::string words = "list.csv --solver 'sh -c \"echo 0.50000005\"'";
  CHECK(first_verdict(box, words) == "ok");
  CHECK(first_verdict(box, words + " --tolerance 1e-9") == "wrong");
}

TEST_CASE("a listed answer judges a model that ssggen cannot read") {
  const Sandbox box;
  box.write("m.prism", "ctmc module m s:[0..1]; [] s=0 -> 2:(s'=1); endmodule");
  box.write("list.csv", "model,property,lower,upper\nm.prism,S=? [ s=1 ],1,1\n");
  CHECK(first_verdict(box, "list.csv --solver 'sh -c \"echo 1\"'") == "ok");
  box.write("s.yaml", "command: sh -c 'echo 1'\ndialect: prism\nvalues: {pattern: '^v=(\\S+)'}\n");
  CHECK(first_verdict(box, "list.csv --solver s.yaml") == "ok");
  const RunResult wrong = box.run("ssggen test list.csv --solver 'sh -c \"echo 0\"'");
  CHECK(wrong.status == 1);
  CHECK_CONTAINS(wrong.err, "gets no bug report");
}

TEST_CASE("a model is read once, however many properties it has") {
  const Sandbox box;
  box.write("source", two_coins);
  box.write("m.props", "Pmax=? [ F s=1 ]\nP>=0.25 [ F s=1 ]\n");
  // A second reading of the pipe would wait for ever.
  CHECK_CONTAINS(box.run("mkfifo m.prism; timeout 60 cp source m.prism & "
                         "timeout 60 ssggen test m.prism --property all --algorithm bvi")
                     .out,
                 "2 games: 2 ok");
}

}  // namespace ssggen::test
