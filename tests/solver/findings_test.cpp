// What the paper finds, and what the generator promises, as seen by the solver.
#include <fmt/format.h>

#include "core/game_data.hpp"
#include "generator/constructions.hpp"
#include "solver/hardness.hpp"
#include "ssggen/features.hpp"
#include "support/parallel.hpp"
#include "support/record.hpp"
#include "tests/helpers/catch.hpp"
#include "tests/helpers/recipes.hpp"

namespace ssggen::test {
namespace {

Solution solve_by(const std::string& algorithm, const Game& game, bool topological = false) {
  SolveOptions options;
  options.algorithm = algorithm;
  options.topological = topological;
  return solve(game, options);
}

Solution solve_with_proof(const Game& game, bool exact = false) {
  SolveOptions options;
  options.certificate = true;
  options.exact = exact;
  Solution solution = solve(game, options);
  REQUIRE(solution.certificate);
  REQUIRE_FALSE(verify_strategies(game, *solution.certificate));
  return solution;
}

/// The value if one player got all states.
double value_if_all_go_to(Player player, const Game& game) {
  GameData data = game.data();
  data.owners.assign(game.state_count(), player);
  return solve(Game(std::move(data))).value;
}

}  // namespace

TEST_CASE("vi is wrong on haddad-monmege and does not claim otherwise") {
  const Solution naive = solve_by("vi", game_of("haddad-monmege size=20"));
  CHECK(naive.converged);
  CHECK(naive.value < 0.4);
  CHECK_FALSE(naive.sound);
  CHECK(naive.upper == 1);
}

TEST_CASE("topological bvi stalls on tvi-chain where ptbvi does not") {
  const Game game = game_of("tvi-chain size=100");
  const Solution stalled = solve_by("bvi", game, true);
  CHECK_FALSE(stalled.converged);
  CHECK((stalled.lower < 0.6 && 0.6 < stalled.upper));
  const Solution precise = solve_by("ptbvi", game);
  CHECK(precise.converged);
  CHECK(precise.value == 0.6);
  CHECK(count_in(precise.counters, "failed_local_checks") == 0);
}

TEST_CASE("ovi needs far fewer iterations than bvi on ovi-chain, and more on its dual") {
  const Game game = game_of("ovi-chain size=100");
  CHECK(solve_by("ovi", game).iterations * 1000 < solve_by("bvi", game).iterations);
  const Game dual = game_of("slow-chain size=20");
  const Solution optimistic = solve_by("ovi", dual);
  CHECK(optimistic.iterations >= solve_by("bvi", dual).iterations);
  CHECK(count_in(optimistic.counters, "early_exits") > 0);
}

TEST_CASE("every family has its closed-form value at 10000 states") {
  for (const Family& family : families()) {
    // Its value has no closed form.
    if (family.name == "friedmann") continue;
    CAPTURE(family.name);
    const GeneratedGame made = generate(Recipe(family.name).set("states", "10000"), 0);
    CHECK(solve_with_proof(made.game, true).exact == made.value);
    const Solution solution = solve(made.game);
    CHECK((solution.lower <= made.value && made.value <= solution.upper &&
           solution.upper - solution.lower <= 1e-9));
  }
}

TEST_CASE("bounds stay tight along a million SCCs") {
  const Solution solution = solve(game_of("slow-chain size=1M"));
  CHECK((Rational(solution.lower) <= Rational(49, 100) &&
         Rational(49, 100) <= Rational(solution.upper)));
  CHECK(solution.upper - solution.lower < 1e-15);
}

TEST_CASE("a random SCC is solved exactly") {
  const Game game = game_of("random states=400", 5);
  const Solution near = solve(game);
  const Rational exact = solve_with_proof(game, true).exact.value();
  CHECK((near.lower <= exact && exact <= near.upper));
}

TEST_CASE("a large SCC that the play hardly ever leaves needs no fractions") {
  const Solution solution =
      solve_with_proof(game_of("random states=3000 min-probability=1e-15 max-absorption=1e-14", 1));
  CHECK(solution.upper - solution.lower <= 1e-9);
  CHECK(count_in(solution.counters, "high_precision_sccs") == 0);
}

TEST_CASE("auto agrees with ovi on games large enough for its warm-up") {
  for (const std::string preset : {"random", "randommec"}) {
    CAPTURE(preset);
    const Game game = game_of(preset + " states=10000", 3);
    const Solution proved = solve_with_proof(game);
    const Solution iterated = solve_by("ovi", game);
    REQUIRE(iterated.converged);
    CHECK(proved.upper - proved.lower <= 1e-9);
    CHECK((iterated.lower <= proved.upper && proved.lower <= iterated.upper));
  }
}

TEST_CASE("planted values are the true ones") {
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    const std::vector<std::string> settings = {"", " gap=0", " gap=1e-12 tie-share=1",
                                               " minimizer-share=1",
                                               " gap=0.02 min-probability=0.01"};
    const std::string words =
        fmt::format("planted states={}{}", 3 + seed * seed / 40, settings[seed % settings.size()]);
    CAPTURE(seed, words);
    const GeneratedGame made = generate(recipe_of(words), seed);
    REQUIRE_FALSE(verify_strategies(made.game, made.certificate.value()));
    const Solution solution = solve(made.game);
    REQUIRE((solution.lower <= made.value && made.value <= solution.upper));
  }
  const Features features = analyze(game_of("planted states=5000"));
  CHECK(features["biggest_scc_pct"] > 90);
  CHECK(features["mecs"] > 0);
}

TEST_CASE("the default random games are worth solving") {
  for (const std::string preset : {"random", "randomtree", "randomscc", "randommec"}) {
    for (const std::string states : {" states=1000", " states=10000"}) {
      CAPTURE(preset, states);
      int worthwhile = 0;
      for (std::uint64_t seed = 0; seed < 100; ++seed) {
        const Game game = game_of(preset + states, seed);
        const double value = solve(game).value;
        if (analyze(game)["unknown_pct"] >= 50 && value > 0.01 && value < 0.99) ++worthwhile;
        if (seed >= 5) continue;
        CHECK(value_if_all_go_to(Player::maximizer, game) > value + 0.01);
        CHECK(value_if_all_go_to(Player::minimizer, game) < value - 0.01);
      }
      CHECK(worthwhile >= 95);
    }
  }
}

TEST_CASE("results are the same with any number of threads") {
  const Game game = game_of("random states=40000");
  const Game blocks = game_of("randomscc states=20000 scc-size=20..60 exit-share=0.01");
  std::vector<std::vector<double>> results;
  for (const unsigned threads : {1, 3}) {
    with_threads(threads, [&] {
      const Solution swept = solve_by("bvi", game);
      const Solution proved = solve(blocks);
      results.push_back({swept.lower, swept.upper, proved.lower, proved.upper,
                         1.0 * static_cast<double>(proved.iterations)});
      CHECK((swept.lower <= solve(game).value && solve(game).value <= swept.upper));
    });
  }
  CHECK(results[0] == results[1]);
}

TEST_CASE("hardness follows the iterations of bvi, and traits name the cause") {
  using Traits = std::vector<std::string>;
  const std::vector<std::tuple<std::string, std::string, Traits>> cases = {
      {"algorithm3 states=50", "trivial", {}},
      {"bigmec size=5", "easy", {"needs-deflation"}},
      {"tvi-chain size=100", "medium", {"fools-vi", "deep-chain"}},
      {"ovi-chain size=15", "hard", {"slow-upper"}},
      {"haddad-monmege size=12", "extreme", {"fools-vi", "slow-lower", "slow-upper"}}};
  for (const auto& [words, hardness, traits] : cases) {
    CAPTURE(words);
    const Game game = game_of(words);
    const Classification found = classify(game);
    CHECK(found.hardness == hardness);
    CHECK(hardness_of(game, {}) == hardness);
    CHECK(found.traits == traits);
    CHECK(count_in(found.sweeps, "bvi") ==
          std::min<std::uint64_t>(solve_by("bvi", game).iterations, 10'001));
  }
}

TEST_CASE("lp-si solves its own programs, and leaves nothing to the prover") {
  for (const char* words :
       {"paper-random states=1000", "randommec states=500", "bigmec size=2000"}) {
    CAPTURE(words);
    const Solution solution = solve(game_of(words, 3), {.algorithm = "lp-si"});
    CHECK(count_in(solution.counters, "rounds") > 0);
    CHECK(count_in(solution.counters, "failed_programs") == 0);
    CHECK(count_in(solution.counters, "corrections") == 0);
  }
}

}  // namespace ssggen::test
