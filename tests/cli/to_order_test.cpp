#include <nlohmann/json.hpp>

#include "analysis/gaps.hpp"
#include "corpus/covering/cover.hpp"
#include "ssggen/formats.hpp"
#include "ssggen/solve.hpp"
#include "support/text.hpp"
#include "tests/helpers/catch.hpp"
#include "tests/helpers/naive.hpp"
#include "tests/helpers/recipes.hpp"
#include "tests/helpers/sandbox.hpp"
#include "transform/mutations.hpp"

namespace ssggen::test {
namespace {

/// Runs the command in the header of a.prism again.
const std::string repeat =
    "eval \"$(head -1 a.prism | cut -d: -f2-) -o b.prism\" && cmp a.prism b.prism";

SurveyedGame surveyed(const covering::SeededRecipe& game) {
  return survey_game("", generate(game.recipe, game.seed).game, {});
}

}  // namespace

TEST_CASE("a request prints asked beside got, and its header makes the game again") {
  const Sandbox box;
  const RunResult made =
      box.run("ssggen --features unknown_pct=30 --features 'states=2,000, mecs=7' -o a.prism");
  CHECK_CONTAINS(made.err, "unknown_pct     30   30\nmecs             7    7\n");
  CHECK(read_game(box / "a.prism").state_count() == 2000);
  CHECK(box.run(repeat).status == 0);
  CHECK(box.run("ssggen --preset realistic --features mecs=2 -o a.prism && " + repeat).status == 0);
  CHECK(box.run("ssggen --preset realistic --features unknown_pct=90 -o a.prism").status == 0);
  CHECK(analyze(read_game(box / "a.prism"))["unknown_pct"] == 90);
  CHECK_CONTAINS(box.run("ssggen --features sinks_pct=90,value_one_pct=50").err,
                 "; sinks_pct=50 or value_one_pct=10 would do");
  CHECK_CONTAINS(box.run("ssggen --features unknwon_pct=3").err, "did you mean 'unknown_pct'");
  CHECK_CONTAINS(box.run("ssggen --preset randomscc --features mecs=3").err, "no meaning");
}

TEST_CASE("a twin can be made again without its model, and never replaces it") {
  const Sandbox box;
  REQUIRE(box.run("ssggen --preset randommec --states 300 --seed 1 -o model.tra").status == 0);
  CHECK(box.run("ssggen --like model.tra --seed 2").out ==
        "like-model-300-2.prism\nlike-model-300-2.props\n");
  CHECK(box.run("ssggen --like model.tra -o model.tra").status == 2);
  CHECK(box.run("ssggen --like model.tra --states 900 --features unknown_pct=50 -o a.prism && rm "
                "model.* && " +
                repeat)
            .status == 0);
  CHECK(analyze(read_game(box / "a.prism"))["unknown_pct"] == 50);
}

TEST_CASE("cover has every hardness class, and leaves no wide gap in a share") {
  GameSet set;
  std::map<std::string, int> classes;
  for (const covering::SeededRecipe& game : covering::cover(13, 1)) {
    set.games.push_back(surveyed(game));
    ++classes[classify(generate(game.recipe, game.seed).game).hardness];
  }
  CHECK(classes.size() == 5);
  for (const Feature& feature : feature_table()) {
    CAPTURE(feature.name);
    // That one is 100 over the number of SCCs, so never between 50 and 100.
    if (feature.is_percentage() && feature.name != "avg_scc_pct")
      CHECK(gaps_in(feature, set).empty());
  }
}

TEST_CASE("beside a set, each game of cover lies in one of its gaps") {
  GameSet set;
  for (std::uint64_t seed = 0; seed < 5; ++seed)
    set.games.push_back(survey_game("", game_of("randomscc", seed), {}));
  GameSet both = set;
  for (const covering::SeededRecipe& game :
       covering::fill_gaps(set, covering::OpenEnds::enter, 0)) {
    const GameSet alone = {"", {both.games.emplace_back(surveyed(game))}};
    CHECK(std::ranges::any_of(feature_table(), [&](const Feature& feature) {
      const double value = alone.values_of(feature.name).at(0);
      return std::ranges::any_of(gaps_in(feature, set), [&](const Gap& gap) {
        return gap.low.value_or(-1) < value && value < gap.high.value_or(1e99);
      });
    }));
  }
  const Feature& unknown = named(feature_table(), "unknown_pct", "feature");
  CHECK(!gaps_in(unknown, set).empty());
  CHECK(gaps_in(unknown, both).empty());
}

TEST_CASE("the report of a corpus beside a set shows both") {
  const Sandbox box;
  REQUIRE(box.run("ssggen --count 3 --states 50 --seed 1 -o mine && ssggen corpus cover --beside "
                  "mine -o c")
              .status == 0);
  CHECK_CONTAINS(box.read("c/report.html"), "random-50-1");
  CHECK_CONTAINS(box.read("c/report.html"), "001-cover-");
  CHECK(box.run("ssggen corpus cover --beside mine --format drn -o mdps").status == 0);
  CHECK_CONTAINS(box.run("ssggen corpus smoke --beside mine -o d").err, "--beside is for");
}

TEST_CASE("the work of an iteration is the transitions of the maybe states, for each bound") {
  const Game game = game_of("haddad-monmege size=4");
  for (const auto& [algorithm, bounds] : {std::pair("vi", 1U), {"bvi", 2U}}) {
    SolveOptions options;
    options.algorithm = algorithm;
    const Solution solution = solve(game, options);
    CHECK(solution.work == solution.iterations * bounds * (game.transition_count() - 2));
  }
  CHECK(!solve(game).work);
}

TEST_CASE("a search keeps to its limits, and its score and value are the game's") {
  const Sandbox box;
  for (const std::string algorithm : {"bvi", "ovi", "si", "vi"}) {
    CAPTURE(algorithm);
    const RunResult outcome = box.run(
        "ssggen search --states 9 --min-probability 1/3 --max-transitions 3 --steps 600 --json -o "
        "a.prism --against " +
        algorithm);
    REQUIRE(outcome.status == 0);
    const auto result = nlohmann::json::parse(outcome.out);
    const Game game = read_game(box / "a.prism");
    SolveOptions options;
    options.algorithm = algorithm;
    CHECK(result["score"] == solve(game, options).iterations);
    CHECK(result["score"] > result["start_score"]);
    CHECK(result["steps"] == 600);
    CHECK_CONTAINS(box.read("a.prism"),
                   "// Value: " + brute_force_values(game)[game.initial_state()].get_str() + "\n");
    const GameLimits kept = GameLimits::of(EditableGame::of(game));
    CHECK((kept.states == 9 && kept.max_actions <= 2 && kept.max_transitions <= 3));
    CHECK(kept.min_probability >= Rational(1, 3));
  }
}

TEST_CASE("a search depends on its seed and steps alone, and Ctrl-C keeps its best game") {
  const Sandbox box;
  CHECK(box.run("ssggen search --against ovi/bvi --states 8 --seed 5 --steps 500 --threads 1 -o "
                "a.prism && " +
                repeat)
            .status == 0);
  CHECK(box.run("timeout --preserve-status -s INT 2 ssggen search --against si --states 12 -o "
                "a.prism && " +
                repeat)
            .status == 0);
  CHECK_CONTAINS(box.read("a.prism"), "// Score: ");
}

TEST_CASE("a search for a format without games keeps to one player") {
  CHECK(Sandbox().run("ssggen search --against si --states 15 --steps 2000 -o a.drn").status == 0);
}

TEST_CASE("a search takes the score that an outside solver prints") {
  const Sandbox box;
  box.write("count.sh", "echo \"lines: $(wc -l < $1), and 7\"\n");
  const RunResult outcome = box.run(
      "ssggen --preset haddad-monmege --size 3 -o start.tra >&2 && ssggen search --solver 'sh "
      "count.sh {model}' --score 'lines: (\\d+)' --from start.tra --states 8 --steps 200 --json -o "
      "a.tra");
  REQUIRE(outcome.status == 0);
  const auto result = nlohmann::json::parse(outcome.out);
  CHECK(result["score"] == std::ranges::count(box.read("a.tra"), '\n'));
  CHECK(result["score"] > result["start_score"]);
  CHECK_CONTAINS(box.run("ssggen search --solver 'sh -c \"echo 7, 849,925\" {model}' --states 8 "
                         "--steps 0 --json -o b.tra")
                     .out,
                 "{\"score\":849925,");
  CHECK_CONTAINS(box.run("ssggen search --solver 'true {model}' --states 8 --steps 9 -o b.tra").err,
                 "printed no score");
}

}  // namespace ssggen::test
