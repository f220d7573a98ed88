#include <set>

#include "core/game_data.hpp"
#include "core/graph_analysis/mecs.hpp"
#include "ssggen/testing.hpp"
#include "tests/helpers/answers.hpp"
#include "tests/helpers/planted.hpp"

namespace ssggen::test {
namespace {

bool has_inner_end_component(const Game& game) {
  const Graph& graph = game.data().graph;
  std::vector<State> inner;
  for (const State state : game.states()) {
    if (!game.is_target(state) && !graph.is_absorbing(state)) inner.push_back(state);
  }
  return find_mecs(graph, Predecessors(graph), inner, {}).count() > 0;
}

}  // namespace

TEST_CASE("a fault behind a commoner one gets its own report") {
  const auto twice_wrong = [](const Game& game) {
    return solve(game).value + (game.is_complemented() || has_inner_end_component(game) ? 0.25 : 0);
  };
  for (const std::uint64_t seed : {1, 2, 3}) {
    CAPTURE(seed);
    const auto failures =
        fuzz_solver(twice_wrong, {.runs = 40, .seed = seed, .without = {"large"}});
    REQUIRE(failures.size() == 2);
    const bool is_first_of_safety = failures[0].game.is_complemented();
    const FuzzFailure& of_safety = failures[is_first_of_safety ? 0 : 1];
    const FuzzFailure& of_components = failures[is_first_of_safety ? 1 : 0];
    CHECK(of_safety.needs == std::vector<std::string>{"safety"});
    CHECK_FALSE(has_inner_end_component(of_safety.game));
    CHECK(of_components.needs.empty());
    CHECK(has_inner_end_component(of_components.game));
  }
}

TEST_CASE("all failures of one fault lead to one report") {
  for (const char* fault :
       {"safety-not-complemented", "starts-in-state-0", "small-step", "deadlock-crash"}) {
    CAPTURE(fault);
    const Sandbox box;
    const auto rows = rows_of(box.run(
        "ssggen fuzz --runs 60 --without large --judge values --json" + planted_solver(fault)));
    std::set<int> faults;
    for (const Json& row : rows) faults.insert(row.at("fault").get<int>());
    CHECK(rows.size() > 3);
    CHECK(faults.size() == 1);
    CHECK(box.list("ssggen-failures").size() == 1);
  }
}

TEST_CASE("the reports are the same with any number of threads") {
  const Sandbox box;
  const auto reports = [&](const std::string& threads) {
    return box
        .run("ssggen fuzz --first 49 --runs 30 --without large -o r" + threads + " --threads " +
             threads + planted_solver("deflates-sccs") + "> /dev/null; cd r" + threads +
             " && cksum */game.*")
        .out;
  };
  CHECK_CONTAINS(reports("1"), "game.tra");
  CHECK(reports("1") == reports("4"));
}

TEST_CASE("a disguise that most failures have is named before the search ends") {
  const Sandbox box;
  const RunResult outcome = box.run("ssggen fuzz --runs 40 --shrink 0 --without large" +
                                    planted_solver("safety-not-complemented"));
  CHECK_CONTAINS(outcome.err, "have the disguise safety; --without safety skips it");
  CHECK(box.run("ssggen fuzz --runs 40 --without large,safety" +
                planted_solver("safety-not-complemented"))
            .status == 0);
}

TEST_CASE("a run that finds nothing leaves the earlier reports where they are") {
  const Sandbox box;
  const std::string fuzz = "ssggen fuzz --runs 20";
  REQUIRE(box.run(fuzz + planted_solver("safety-not-complemented")).status == 1);
  const std::vector<std::string> reports = box.list("ssggen-failures");
  CHECK(box.run(fuzz + planted_solver("none") + "&& ssggen test ssggen-failures --algorithm auto")
            .status == 0);
  CHECK(box.list() == std::vector<std::string>{"ssggen-failures"});
  CHECK(box.list("ssggen-failures") == reports);
  box.run(fuzz + planted_solver("starts-in-state-0"));
  CHECK(box.list("ssggen-failures.earlier-1") == reports);
}

TEST_CASE("discounted games pass a sound solver in every format, and shrink with their discount") {
  const Sandbox box;
  const std::string fuzz = "ssggen fuzz --first 40 --runs 30 --without large --with discount ";
  for (const std::string flags :
       {"--format explicit", "--format prism --with thresholds", "--format umb", "--format ggg",
        "--format ggg --model-type mdp", "--format drn", "--format npz", "--dialect sparse",
        "--dialect quantecon --model-type dtmc"}) {
    CAPTURE(flags);
    CHECK_CONTAINS(
        box.run(fuzz + flags +
                " --solver 'ssggen solve {model} --props {props} --values {values} --quiet'")
            .out,
        ": 30 ok");
  }
  const auto failures = fuzz_solver([](const Game& game) { return std::abs(solve(game).value); },
                                    {.runs = 60, .with = {"discount"}});
  REQUIRE(failures.size() == 1);
  CHECK(failures[0].needs == std::vector<std::string>{"discount"});
  CHECK(failures[0].game.discount() < 1);
  CHECK(failures[0].game.state_count() <= 2);
  CHECK(failures[0].result.upper < 0);
}

}  // namespace ssggen::test
