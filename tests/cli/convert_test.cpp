#include "tests/helpers/catch.hpp"
#include "tests/helpers/sandbox.hpp"

namespace ssggen::test {

TEST_CASE("validate lists each finding, and other commands warn once a kind") {
  const Sandbox box;
  box.write("m.prism",
            "mdp\nmodule m s:[0..1];\n[] s=0 -> 0.5:(s'=1) + 0.499999:(s'=2);\nendmodule\nlabel "
            "\"end\" = s=1;");
  const RunResult checked = box.run("ssggen validate m.prism");
  CHECK(checked.status == 1);
  for (const char* finding :
       {"m.prism:3:1: in state (s=0), the probabilities sum to 0.999999", "(s=1) is a deadlock",
        "(s=2) is a deadlock", "s becomes 2, outside its range 0..1"}) {
    CHECK_CONTAINS(checked.out, finding);
  }
  const RunResult converted = box.run("ssggen convert m.prism -o clean.tra");
  CHECK(converted.status == 0);
  CHECK(std::count(converted.err.begin(), converted.err.end(), '\n') == 3);
  CHECK(box.run("ssggen validate clean.tra").out ==
        "clean.tra: ok, 3 states, 3 actions, 4 transitions\n");
  CHECK(box.run("ssggen validate clean.tra m.prism missing.tra").status == 2);
}

TEST_CASE("models come through pipes, packed or not") {
  const Sandbox box;
  CHECK(box.run("set -eo pipefail; ssggen --states 50 --seed 1 -o a.tra; ssggen convert a.tra -o "
                "b.prism.xz;"
                "ssggen convert - --format umb -o - < b.prism.xz | gzip | ssggen convert - -o "
                "c.tra; cmp a.tra c.tra;"
                "ssggen convert - --labels a.lab --format explicit -o - < a.tra | cmp - a.tra")
            .status == 0);
}

TEST_CASE("limits on states and unpacked size refuse early") {
  const Sandbox box;
  box.write("m.prism", "dtmc module m x:int; [] true -> (x'=x+1); endmodule");
  CHECK_CONTAINS(box.run("ssggen validate m.prism --max-states 1k").err, "more than 1,000 states");
  CHECK_CONTAINS(box.run("head -c 200M /dev/zero | gzip > b.tra.gz; ssggen validate b.tra.gz").err,
                 "raise --max-bytes");
}

TEST_CASE("a model behind --unroll is named as the mistake") {
  const Sandbox box;
  const RunResult result = box.run("ssggen transform --unroll m.prism -o out.prism");
  CHECK(result.status == 2);
  CHECK(result.err ==
        "ssggen: --unroll has taken 'm.prism' for its value; put INPUT before --unroll\n");
  CHECK(box.run("ssggen transform --unroll -o out.prism")
            .err.starts_with("ssggen: INPUT is missing"));
}

}  // namespace ssggen::test
