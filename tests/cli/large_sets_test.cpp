#include "support/text.hpp"
#include "tests/helpers/browser.hpp"
#include "tests/helpers/catch.hpp"

namespace ssggen::test {
namespace {

const std::string open_walk =
    "mdp const N; module m x : [0..N] init 1; [] x>0 & x<N -> 1/2:(x'=x+1) + 1/2:(x'=x-1); [] x=0 "
    "| x=N -> true; endmodule";

}  // namespace

TEST_CASE("QComp's list names its instances, each with its own property") {
  const Sandbox box;
  box.write("set/models/walk.prism", open_walk);
  box.write("set/models/top.props", "Pmax=? [F x=N]");
  box.write("set/models/bottom.props", "Pmax=? [F x=0]");
  box.write("set/instances.json", R"([
    {"key": "up", "model": "models/walk.prism", "prop": "models/top.props", "constants": {"N": "4"}},
    {"key": "down", "model": "models/walk.prism", "prop": "models/bottom.props", "constants": {"N": 4}}])");
  const RunResult solved = box.run("ssggen solve set --csv | cut -d, -f1,3");
  CHECK(solved.out == "name,value\nup,0.25\ndown,0.75\n");
}

TEST_CASE("an index may name only the original, or only its translation may be at hand") {
  const Sandbox box;
  box.write("set/index.json", R"({"type": "mdp", "files": [
    {"original-file": ["a.drn", "a.props"]}, {"file": "b.jani", "original-file": ["b.prism"]},
    {"file": "c.jani", "original-file": ["c.modest"]}, {"file": "d-translated.jani", "original-file": "d.prism"}]})");
  const RunResult listed = box.run(R"(
    for file in a.drn b.jani c.jani d.prism d-translated.jani; do ssggen --states 9 --minimizer-share 0 --seed 1 -o set/$file >/dev/null; done
    printf 'parity 1;\n0 0 0 1;\n1 1 1 0;\n' > set/bare
    ssggen analyze set --csv | cut -d, -f1)");
  CHECK(listed.out == "name\na\nb\nbare\nc\nd\n");
}

TEST_CASE("a report groups by subfolder, and samples each group") {
  const Sandbox box;
  REQUIRE(
      box.run("for n in 100 20; do ssggen --states $n --count 8 --seed 1 -o set/all/size$n; done")
          .status == 0);
  const auto sample = [&](const std::string& flags) {
    return box.run("ssggen analyze set --by-folder --csv " + flags + " | cut -d, -f1").out;
  };
  CHECK(split(trim(sample("--sample 3")), '\n').size() == 7);
  CHECK(sample("--sample 3") == sample("--sample 3 --seed 0"));
  CHECK(sample("--sample 3") != sample("--sample 3 --seed 1"));
  for (const std::string& name : split(sample("--sample 3"), '\n'))
    CHECK_CONTAINS(sample("--sample 5"), name);
  const RunResult report = box.run("ssggen analyze set --by-folder --sample 3 --html r.html");
  CHECK(report.out.starts_with("size20: 3 games"));
  CHECK_CONTAINS(report.out, "size100: 3 games");
  CHECK_CONTAINS(box.read("r.html"), "This is a sample: 6 of 16 instances");
}

TEST_CASE("the limit on transitions holds for every format") {
  const Sandbox box;
  box.write("set/walk.prism", open_walk);
  REQUIRE(box.run("for f in tra umb drn jani; do ssggen convert set/walk.prism --const N=10 "
                  "--property 'Pmax=? [F x=N]' -o set/as-$f.$f; done")
              .status == 0);
  CHECK(box.run("ssggen analyze set --const N=10 --max-transitions 20").status == 0);
  CHECK_CONTAINS(box.run("ssggen analyze set --const N=10 --max-transitions 19").err,
                 "5 too large for --max-transitions");
  // It ends the exploring, which would go on to the limit on states.
  CHECK_CONTAINS(
      box.run("ssggen validate set/walk.prism --const N=2000000000 --max-transitions 1M").err,
      "more than 1,000,000 transitions");
}

TEST_CASE("a probability below the doubles is not 0, and a long table comes in parts") {
  const Sandbox box;
  box.write("set/m.prism",
            "dtmc const E; module m x : [0..1]; [] x=0 -> pow(0.1,E):(x'=1) + 1-pow(0.1,E):true; "
            "[] x=1 -> true; endmodule label \"target\" = x=1;");
  CHECK_CONTAINS(box.run("ssggen analyze set --const E=400").out, " 1e-400\n");
  const std::string row = box.run("ssggen analyze set --const E=400 --json").out;
  CHECK_CONTAINS(row, R"("smallest_probability":5e-324,)");
  CHECK_CONTAINS(row, R"("smallest_probability_text":"1e-400")");
  CHECK_CONTAINS(box.run("ssggen analyze set --const E=1:600 --html r.html").out, "<1e-323");
  const auto seen = in_browser(box, "r.html",
                               R"(
    const select = document.querySelector('select');
    select.value = 'smallest_probability';
    select.dispatchEvent(new Event('change'));)" +
                                   count_label_clashes + R"(
    const shown = () => [...document.querySelectorAll('tbody tr:not([hidden])')];
    const head = [...document.querySelectorAll('th')].find(cell => cell.textContent == 'constants');
    head.click();
    head.click();
    const [count, first] = [shown().length, shown()[0].textContent.includes('1e-600')];
    document.querySelector('.more').click();
    return [clashes, count, first, shown().length].join(' ');)");
  if (seen) CHECK(*seen == "0 500 true 600");
}

}  // namespace ssggen::test
