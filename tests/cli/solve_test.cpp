#include "tests/helpers/answers.hpp"
#include "tests/helpers/catch.hpp"
#include "tests/helpers/sandbox.hpp"

namespace ssggen::test {

TEST_CASE("solve writes a certificate that verify accepts, in any format") {
  const Sandbox box;
  const RunResult solved = box.run(
      "ssggen --preset randommec --seed 1 -o g.prism && ssggen convert g.prism -o g.umb &&"
      "ssggen solve g.prism --certificate c.csv.gz --json");
  for (const char* key : {"name", "algorithm", "value", "lower", "upper", "sound", "converged",
                          "iterations", "load_seconds", "solve_seconds"}) {
    CHECK_CONTAINS(solved.out, "\"" + std::string(key) + "\":");
  }
  const RunResult verified = box.run("ssggen verify g.umb --certificate c.csv.gz");
  CHECK(verified.status == 0);
  CHECK_CONTAINS(verified.out, "proved");
}

TEST_CASE("verify names the first state and rule that fail") {
  const Sandbox box;
  const auto verdict = [&](const std::string& first_row) {
    box.write("c.csv", "state,lower,upper,action\n" + first_row + "\n2,1,1,0\n1,0,0,0\n");
    return box.run("ssggen verify " + source_path("tests/data/tied-loop.tra").native() +
                   " --certificate c.csv");
  };
  CHECK(verdict("0,0.5,1/2,1").out.starts_with("proved: the value is 1/2\n"));
  CHECK(verdict("0,\"0,5\",1/2,1").status == 0);
  CHECK(verdict("0.0,0.5,0.5,1.0").status == 0);
  CHECK(verdict("0,0.5,0.5,1.5").status == 2);
  CHECK(verdict("0,1/2,1/2,0").status == 1);
  CHECK_CONTAINS(verdict("0,1/2,1/2,0").out, "state 0: against Maximizer's strategy");
  CHECK_CONTAINS(verdict("0,0.6,0.6,1").out, "lowers its lower bound");
  CHECK_CONTAINS(verdict("0,0.4,0.4,1").out, "raises its upper bound");
  CHECK_CONTAINS(verdict("0,0.5,0.5,2").out, "no action 2");
  CHECK(verdict("0,half,0.5,1").status == 2);
  CHECK_CONTAINS(verdict("").err, "c.csv:4:1: there is a row for state 1, but none for state 0");
}

TEST_CASE("a G property is answered as asked") {
  const Sandbox box;
  const std::string property = R"( g.prism --property '<<2>> Pmax=? [G !"target"]' )";
  CHECK_CONTAINS(
      box.run("ssggen --preset bigmec -o g.prism; ssggen solve --exact --certificate c.csv" +
              property)
          .out,
      "3/5");
  CHECK_CONTAINS(box.run("ssggen verify --certificate c.csv" + property).out, "3/5");
}

TEST_CASE("solve takes files, folders and lists, and goes on past a failure") {
  const Sandbox box;
  box.write("set/broken.prism", "mdp module");
  box.write("list.csv", "name,model,property\nsafe,g.prism,\"<<2>> Pmax=? [G !\"\"target\"\"]\"\n");
  REQUIRE(box.run("ssggen --preset bigmec -o g.prism && ssggen --preset mulmec -o set/").status ==
          0);
  const RunResult solved = box.run("ssggen solve g.prism set list.csv --exact --json");
  CHECK(solved.status == 2);
  std::string seen;
  for (const Json& row : rows_of(solved))
    seen += row["name"].get<std::string>() + " " + row["exact"].get<std::string>() + ";";
  CHECK(seen == "g 2/5;mulmec-100 1/2;safe 3/5;");
  CHECK_CONTAINS(box.run("ssggen solve list.csv --csv").out, "\nsafe,auto,0.6,");
  CHECK_CONTAINS(box.run("ssggen solve g.prism list.csv").out,
                 "\nsafe  <<2>> Pmax=? [G !\"target\"]");
  CHECK(box.run("ssggen solve g.prism set/mulmec-100.prism --algorithm bvi --topological").status ==
        1);
}

TEST_CASE("the values file answers as asked, and keeps its columns apart from the variables") {
  const Sandbox box;
  box.write("g.tra", "3 4 5\n0 0 1 0.25 =a,b\n0 0 2 0.75 =a,b\n0 1 2 1\n1 0 1 1\n2 0 2 1\n");
  box.write("g.lab", "0=\"init\" 1=\"bad\"\n0: 0\n2: 1\n");
  const std::string solve = R"(ssggen solve g.tra --property 'Pmax=? [G !"bad"]' --values -)";
  CHECK(box.run(solve).out ==
        "state,value,action,label,lower,upper\n0,0.25,0,\"'=a,b\",0.25,0.25\n1,1,0,,1,1\n2,0,0,,0,"
        "0\n");
  box.write("g.sta", "(state,lower)\n0:(-1,true)\n1:(0,false)\n2:(1,false)\n");
  CHECK(
      box.run(solve).out.starts_with("state,value,action,label,state_,lower,lower_,upper\n0,0.25,0,"
                                     "\"'=a,b\",-1,true,0.25,0.25\n"));
}

TEST_CASE("a timeout or a stall gives the bounds so far and exit 1") {
  const Sandbox box;
  for (const char* flags :
       {"--size 30 | ssggen solve - --timeout 0.2", "--size 80 | ssggen solve -"}) {
    const RunResult stopped = box.run("ssggen --preset haddad-monmege -o - " + std::string(flags) +
                                      " --algorithm bvi --json");
    CHECK(stopped.status == 1);
    CHECK_CONTAINS(stopped.out, R"("converged":false)");
  }
}

TEST_CASE("options that make no sense together are refused") {
  for (const char* flags :
       {"--algorithm si --gauss-seidel", "--algorithm ovi --deflate-every 5",
        "--algorithm vi --exact", "--algorithm bvii", "--epsilon 0", "--gauss-seidel"}) {
    CAPTURE(flags);
    CHECK(Sandbox()
              .run("ssggen --preset bigmec -o g.prism; ssggen solve g.prism " + std::string(flags))
              .status == 2);
  }
}

TEST_CASE("classify and analyze report hardness") {
  const Sandbox box;
  CHECK_CONTAINS(
      box.run("ssggen --preset bigmec --size 5 -o g.prism; ssggen classify g.prism --json").out,
      R"({"name":"g","hardness":"easy","traits":["needs-deflation"],"sweeps":{"vi":)");
  CHECK_CONTAINS(box.run("ssggen analyze g.prism --hardness --csv --html r.html").out,
                 ",0.4,easy,needs-deflation,");
  CHECK_CONTAINS(box.read("r.html"), "1 easy");
}

}  // namespace ssggen::test
