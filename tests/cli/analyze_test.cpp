#include "tests/helpers/browser.hpp"
#include "tests/helpers/catch.hpp"

namespace ssggen::test {

TEST_CASE("analyze reports a failing file and still lists the others") {
  const Sandbox box;
  box.write("set/broken.prism", "mdp module");
  const RunResult listed =
      box.run("ssggen --preset bigmec --size 3 -o set/ >/dev/null; ssggen analyze set --json");
  CHECK(listed.status == 2);
  CHECK_CONTAINS(listed.err, "set/broken.prism:1:11: expected");
  CHECK_CONTAINS(listed.out, R"({"name":"bigmec-3","states":9,)");
  CHECK_CONTAINS(box.run("ssggen analyze set/bigmec-3.prism").out, "MECs");
}

TEST_CASE("the summary states the biases of a set") {
  const Sandbox box;
  const RunResult summary = box.run(
      "for f in prism umb; do ssggen --preset bigmec --format $f -o set/; done; ssggen --preset "
      "tvi-chain -o set/;"
      "ssggen --preset algorithm3 --seed 1 -o set/; ssggen analyze set --html r.html --plots "
      "plots");
  CHECK_CONTAINS(summary.out, "1 of the 4 games is decided by graph analysis alone.");
  CHECK_CONTAINS(summary.out, "2 of the 4 games have a MEC.");
  CHECK_CONTAINS(summary.out, "These are duplicates: set/bigmec-100.prism and set/bigmec-100.umb.");
  CHECK_CONTAINS(box.read("r.html"), "The number of states is never below 103 or above 1,000.");
  CHECK(box.list("plots").size() == 20);
  const RunResult alike =
      box.run("ssggen --preset randommec --count 10 --seed 1 -o ten; ssggen analyze ten");
  CHECK_CONTAINS(alike.out, "All 10 games have a MEC.");
}

TEST_CASE("names stay text in every output") {
  const Sandbox box;
  box.write("<b>&.csv", "name,model\n\"=1+\"\"<script>\xe9\",g.prism\n");
  REQUIRE(box.run("ssggen --seed 1 -o g.prism; ssggen analyze '<b>&.csv' --html r.html --plots .")
              .status == 0);
  CHECK_CONTAINS(box.read("r.html"), "<td>=1+&quot;&lt;script&gt;é</td>");
  CHECK_CONTAINS(box.run("ssggen analyze '<b>&.csv'").err, "read as Latin-1");
  CHECK_CONTAINS(box.read("states.svg"), ">&lt;b&gt;&amp;<");
  CHECK_CONTAINS(box.run("ssggen analyze '<b>&.csv' --csv").out, "\n\"'=1+\"\"<script>é\",1000,");
  CHECK_CONTAINS(box.run("ssggen analyze '<b>&.csv' --json").out, R"({"name":"=1+\"<script>é",)");
}

TEST_CASE("the report works in a browser") {
  const Sandbox box;
  REQUIRE(box.run("for n in 9 10000 200; do ssggen --preset mulmec --size $n -o families/; done;"
                  "ssggen --seed 1 --count 20 -o a-set-with-a-very-long-name; ssggen analyze "
                  "families a-set* --html r.html")
              .status == 0);
  const auto seen = in_browser(box, "r.html", count_label_clashes + R"(
    const count = selector => document.querySelectorAll(selector).length;
    const head = [...document.querySelectorAll('th')].find(th => th.textContent == 'states');
    const first = () => { head.firstChild.click(); return document.querySelector('tbody td').textContent; };
    return [count('figure svg'), count('.box'), count('.median'), count('.mean'), count('tbody tr'), count('[src], [href]'),
            clashes, first(), first()].join(' ');)");
  if (seen) CHECK(*seen == "20 40 40 40 23 0 0 mulmec-9 mulmec-10000");
}

}  // namespace ssggen::test
