#include "tests/helpers/browser.hpp"
#include "tests/helpers/catch.hpp"

namespace ssggen::test {
namespace {

void make_games(const Sandbox& box) {
  REQUIRE(box.run("ssggen --preset haddad-monmege --size 12 -o set/ && ssggen --preset bigmec -o "
                  "set/ && ssggen --preset tvi-chain -o set/")
              .status == 0);
}

}  // namespace

TEST_CASE("compare counts wrong and stalled runs as unsolved") {
  const Sandbox box;
  make_games(box);
  const RunResult compared = box.run(
      "ssggen compare set --algorithms vi,bvi+topological,auto --solver 'ssggen solve' --csv");
  CHECK(compared.status == 0);
  for (const char* row :
       {"haddad-monmege-12,set,vi,wrong,", "haddad-monmege-12,set,auto,ok,0.5,",
        "tvi-chain-100,set,bvi+topological,no-result,", "bigmec-100,set,ssggen solve,ok,0.4,"}) {
    CHECK_CONTAINS(compared.out, row);
  }
  CHECK(box.list() == std::vector<std::string>{"set"});
  CHECK(box.run("ssggen compare set --algorithms si+gauss-seidel").status == 2);
}

TEST_CASE("an interrupted comparison resumes") {
  const Sandbox box;
  make_games(box);
  box.write("s.sh",
            "basename $1 >> runs; case $1 in *tvi*) [ -e go ] || sleep 100;; esac; echo 0.4");
  const std::string command = "ssggen compare set --solver 'sh s.sh' --threads 1";
  const RunResult resumed = box.run(
      command + " & until grep -qs tvi runs; do sleep 0.05; done; kill $!; wait; touch go;" +
      command);
  CHECK_CONTAINS(resumed.err, "2 runs came from the journal");
  CHECK(box.read("runs") ==
        "bigmec-100.prism\nhaddad-monmege-12.prism\ntvi-chain-100.prism\ntvi-chain-100.prism\n");
}

TEST_CASE("time axes end at the data, and a legend holds whole names") {
  const Sandbox box;
  const std::string name = "bvi+gauss-seidel+topological+deflate-every=100+epsilon=0.0000001";
  REQUIRE(
      box.run("ssggen --preset bigmec --size 3 -o g.prism; ssggen compare g.prism --timeout 1e6 "
              "--html c.html --algorithms auto," +
              name)
          .status == 0);
  const auto seen = in_browser(box, "c.html", count_label_clashes + R"(
    const texts = [...document.querySelectorAll('#cactus-files-time text')];
    const own = text => text.firstChild.textContent;
    return [clashes, texts.some(text => /^[0-9]+[kM]$/.test(own(text))),
            texts.filter(text => text.matches('.legend')).map(own).join('')].join(' ');)");
  if (seen) CHECK(*seen == "0 false auto" + name + "virtual best");
}

TEST_CASE("the comparison page works in a browser") {
  const Sandbox box;
  make_games(box);
  REQUIRE(box.run("ssggen compare set --algorithms auto,vi,bvi+gauss-seidel --feature mecs "
                  "--tolerance 1e-4 --html c.html")
              .status == 0);
  const auto seen = in_browser(box, "c.html", count_label_clashes + R"(
    const count = selector => document.querySelectorAll(selector).length;
    return [count('svg'), count('.curve'), count('.twice'), count('#scatter-auto-vs-vi-time .mark'), count('#scatter-auto-vs-vi-time .unsolved'),
            count('#time-by-mecs .mark'), clashes].join(' ');)");
  if (seen) CHECK(*seen == "5 4 6 3 1 9 0");
}

}  // namespace ssggen::test
