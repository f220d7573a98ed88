#include "tests/helpers/answers.hpp"
#include "tests/helpers/planted.hpp"
#include "tests/planted/faults.hpp"

namespace ssggen::test {
namespace {

void check_seed(const std::string& seed) {
  CAPTURE(seed);
  const Sandbox box;
  const std::string fuzz = "ssggen fuzz --runs 400 --shrink 0 --seed " + seed;
  const RunResult faultless = box.run(fuzz + planted_solver("none"));
  CHECK(faultless.status == 0);
  CHECK_CONTAINS(faultless.out, "400 ok");
  for (const std::string_view fault : planted::faults) {
    CAPTURE(fault);
    const RunResult outcome = box.run(fuzz + " --fail-fast --json" + planted_solver(fault));
    CHECK(outcome.status == 1);
    CHECK(rows_of(outcome).size() == 1);
  }
}

}  // namespace

TEST_CASE("400 runs of seed 1 find each planted fault and blame nothing else") { check_seed("1"); }
TEST_CASE("400 runs of seed 2 find each planted fault and blame nothing else") { check_seed("2"); }
TEST_CASE("400 runs of seed 3 find each planted fault and blame nothing else") { check_seed("3"); }

TEST_CASE("a report names the disguise that a fault needs and no other") {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"starts-in-state-0", "other-initial"}, {"ignores-exponent", "number-spellings"},
      {"deadlock-crash", "deadlocks"},        {"overwrites-successor", "repeated-successors"},
      {"safety-not-complemented", "safety"},  {"label-by-prefix", "extra-labels"},
      {"unreachable-left-0", "unreachable"},  {"targets-move-on", "moving-targets"},
      {"last-target-only", "several-targets"}};
  for (const auto& entry : cases) {
    CAPTURE(entry.first);
    const Sandbox box;
    const auto rows =
        rows_of(box.run("ssggen fuzz --runs 150 --without large,slow,degenerate --shrink 1 --json" +
                        planted_solver(entry.first)));
    const auto shrunk =
        std::ranges::find_if(rows, [](const Json& row) { return !row.at("shrunk").is_null(); });
    REQUIRE(shrunk != rows.end());
    CHECK(shrunk->at("needs") == Json::array({entry.second}));
    CHECK(shrunk->at("shrunk_states") <= 4);
    CHECK(std::ranges::any_of(rows, [&](const Json& row) {
      return !row.at("cause").empty() && row.at("cause")[0] == entry.second;
    }));
  }
}

TEST_CASE("a fault of size shrinks to that size") {
  const Sandbox box;
  const auto rows =
      rows_of(box.run("ssggen fuzz --runs 1 --with many-actions --without shapes,disguises --json" +
                      planted_solver("8-bit-actions")));
  CHECK(rows[0].at("shrunk_states") <= 3);
  CHECK(rows_of(box.run("ssggen analyze --json " + rows[0].at("shrunk").get<std::string>()))[0].at(
            "max_actions") < 280);
}

TEST_CASE("the gauntlet passes a sound solver and shrinks with its disguises") {
  const Sandbox box;
  REQUIRE(box.run("ssggen corpus gauntlet -o g").status == 0);
  // A released corpus keeps its games.
  CHECK(box.run("cat $(ls g/*.tra g/*.lab g/*.props | LC_ALL=C sort) | cksum").out ==
        "3834075099 35175725\n");
  CHECK_CONTAINS(box.run("ssggen test g" + planted_solver("none")).out, "400 games: 400 ok");
  const RunResult failed =
      box.run("ssggen test g --shard 1/8 --shrink 1" + planted_solver("ignores-exponent"));
  CHECK(failed.status == 1);
  CHECK_CONTAINS(failed.out, "needs number-spellings)");
}

}  // namespace ssggen::test
