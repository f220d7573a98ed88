#include "cases/stream.hpp"
#include "harness/judging/case_trial.hpp"
#include "support/text.hpp"
#include "tests/helpers/naive.hpp"
#include "tests/helpers/sandbox.hpp"
#include "tests/helpers/variants.hpp"

namespace ssggen::test {
namespace {

using namespace cases;

const Format& format_named(std::string_view name) { return named(formats(), name, "format"); }

Game read_back(const TestCase& test, const Format& format) {
  const ScratchFolder scratch;
  return write_case(test, format, scratch.path()).game.get();
}

Rational exact_answer(const Game& game) { return solve(game, {.exact = true}).exact.value(); }

}  // namespace

TEST_CASE("a disguise changes the file and not the answer, and comes off again") {
  const Stream plain(5, {.without = {"disguises", "large"}}, ModelType::smg, nullptr);
  for (const Disguise& disguise : disguises()) {
    const bool changes_objective = disguise.name == "rewards" || disguise.name == "discount";
    int changed = 0;
    for (std::uint64_t run = 40; run < 60; ++run) {
      CAPTURE(disguise.name, run);
      const TestCase bare = plain[run].build(ModelType::smg);
      TestCase worn = bare;
      Random random(run);
      disguise.put_on(worn, random);
      changed += worn != bare ? 1 : 0;
      const Rational value = exact_answer(bare.game.to_game());
      for (const char* name : {"explicit", "prism"}) {
        if (disguise.name == "until" || !disguise.suits(format_named(name))) continue;
        if (changes_objective) {
          CHECK(read_back(worn, format_named(name)) == worn.game.to_game());
          continue;
        }
        const Rational expected = disguise.name == "safety" ? Rational(1 - value) : value;
        CHECK(exact_answer(read_back(worn, format_named(name))) == expected);
      }
      disguise.take_off(worn);
      const TestCase once = worn;
      disguise.take_off(worn);
      CHECK((worn == once || disguise.is_order));
      CHECK((worn.form == bare.form && worn.spelling == bare.spelling));
      // Rewards change which states are targets.
      CHECK((changes_objective || exact_answer(worn.game.to_game()) == value));
    }
    CAPTURE(disguise.name);
    CHECK(changed >= 10);
  }
}

TEST_CASE("the truth of small runs is what brute force gives") {
  const Stream stream(11, {.without = {"large", "safety"}}, ModelType::smg, nullptr);
  int checked = 0;
  for (std::uint64_t run = 1; run <= 300; ++run) {
    CAPTURE(run);
    const TestCase test = stream[run].build(ModelType::smg);
    const Game game = test.game.to_game();
    double strategies = 1;
    for (const State state : game.states()) strategies *= game.actions(state).size();
    if (strategies > 100 || game.state_count() > 12) continue;
    const ReferenceSolution truth(read_back(test, format_named("explicit")), {}, {});
    const std::vector<Rational> values = brute_force_values(game);
    for (const State state : game.states()) {
      CHECK(truth.at(state).lower <= values[state]);
      CHECK(truth.at(state).upper >= values[state]);
      CHECK(truth.at(state).upper - truth.at(state).lower <= 1e-9);
    }
    ++checked;
  }
  CHECK(checked > 100);
}

TEST_CASE("every algorithm's bounds hold the exact values of the fuzzer's games") {
  const std::vector<SolveOptions> variants = all_variants();
  const Stream stream(13, {.without = {"large"}}, ModelType::smg, nullptr);
  for (std::uint64_t run = 1; run <= 8 * variants.size(); ++run) {
    SolveOptions options = variants[run % variants.size()];
    options.every_state = true;
    CAPTURE(run, describe(options));
    const Game game = read_back(stream[run].build(ModelType::smg), format_named("explicit"));
    const Solution exact = solve(game, {.exact = true, .every_state = true});
    const Solution found = solve(game, options);
    CHECK(found.converged);
    for (const State state : game.states()) {
      CHECK(found.lower_bounds[state] <= exact.upper_bounds[state]);
      CHECK(found.upper_bounds[state] >= exact.lower_bounds[state]);
    }
  }
}

TEST_CASE("the planted values of the huge cycle come out exactly") {
  const Stream stream(1, {.with = {"huge-corridor"}, .without = {"shapes", "disguises"}},
                      ModelType::smg, nullptr);
  const Game game = stream[1].build(ModelType::smg).game.to_game();
  const Solution solution = solve(game, {.exact = true, .certificate = true});
  CHECK(solution.exact == Rational(1, 2));
  CHECK_FALSE(verify_strategies(game, solution.certificate.value()));
}

TEST_CASE("the first runs are small, and 400 have every shape and disguise") {
  for (const std::uint64_t seed : {0, 1, 2}) {
    CAPTURE(seed);
    const Stream stream(seed, {}, ModelType::smg, nullptr);
    Counters seen;
    for (std::uint64_t run = 1; run <= 400; ++run) {
      const Swarm swarm = stream[run];
      for (const std::string& word : split(swarm.text(), ' ')) add_count(seen, word);
      if (run <= 16) CHECK(swarm.build(ModelType::smg).game.nodes.size() <= 14);
      CHECK(Swarm::parse(swarm.text(), swarm.seed).value().text() == swarm.text());
    }
    for (const Shape& shape : shapes()) CHECK(count_in(seen, shape.name) >= 2);
    for (const Disguise& disguise : disguises())
      CHECK((count_in(seen, disguise.name) == 0) == disguise.is_optional);
  }
}

TEST_CASE("no run has one state only") {
  const Stream stream(1, {.with = {"degenerate"}, .without = {"shapes"}}, ModelType::smg, nullptr);
  for (std::uint64_t run = 1; run <= 2000; ++run) {
    CAPTURE(run);
    CHECK(stream[run].build(ModelType::smg).game.nodes.size() > 1);
  }
}

TEST_CASE("a corpus of your own takes runs of the fuzzer, in each format and model type") {
  const Sandbox box;
  box.write(
      "c.yaml",
      "formats: [prism, explicit, umb, drn]\ngames: [{fuzz: 25, without: large, with: ties}]\n");
  REQUIRE(box.run("ssggen corpus c.yaml -o c && ssggen corpus c.yaml -o c").status == 0);
  CHECK(box.read("c/001-ties-prism.prism").starts_with("mdp\n"));
  CHECK_CONTAINS(box.run("ssggen test c --algorithm si").out, "100 games: 100 ok");
  CHECK_CONTAINS(box.run("ssggen corpus c.yaml -o c --model-type dtmc").err,
                 "holds another corpus");
  box.write("c.yaml", "games: [{fuzz: 2, with: tie}]\n");
  CHECK_CONTAINS(box.run("ssggen corpus c.yaml -o d").err,
                 "c.yaml:1:9: unknown shape or disguise 'tie'");
}

}  // namespace ssggen::test
