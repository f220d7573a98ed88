#include "generator/rewards/rewards.hpp"

#include <fmt/format.h>

#include <cmath>

#include "analysis/fingerprint.hpp"
#include "ssggen/error.hpp"
#include "ssggen/solve.hpp"
#include "tests/helpers/catch.hpp"
#include "tests/helpers/naive_rewards.hpp"
#include "tests/helpers/recipes.hpp"

namespace ssggen::test {
namespace {

/// The least and the greatest that are not 0.
std::pair<Rational, Rational> range_of_rewards(const Game& game) {
  std::vector<Rational> rewards;
  for (const Action action : IndexRange{0, game.action_count()}) {
    if (game.action_reward(action) != 0) rewards.push_back(game.action_reward(action));
  }
  REQUIRE_FALSE(rewards.empty());
  return {std::ranges::min(rewards), std::ranges::max(rewards)};
}

}  // namespace

TEST_CASE("rewards leave the arena as it is, and give a finite value that is not 0") {
  for (const std::string preset :
       {"random", "randomtree", "randomscc", "randommec", "planted", "features", "realistic",
        "algorithm3", "paper-random", "random probabilistic-share=0.2"}) {
    for (std::uint64_t seed = 0; seed < 40; ++seed) {
      const std::string arena = fmt::format("{} states={}", preset,
                                            preset == "realistic"                  ? 500
                                            : seed % 4 < 2 && preset != "features" ? 12
                                                                                   : 150);
      const std::string words =
          fmt::format("{} rewards=2..9 objective={} zero-reward-share={}", arena,
                      seed % 2 == 0 ? "F" : "Fc", seed % 5 == 0 ? "0.5" : "0");
      CAPTURE(words, seed);
      const Game game = game_of(words, seed);
      CHECK(without_rewards(game) == game_of(arena, seed));
      const Solution solution = solve(game);
      CHECK((solution.lower > 0 && std::isfinite(solution.upper)));
      const auto [least, greatest] = range_of_rewards(game);
      CHECK((least >= 2 && greatest <= 9));
    }
  }
}

TEST_CASE("planted rewards have the planted values") {
  for (std::uint64_t seed = 0; seed < 600; ++seed) {
    const bool is_small = seed % 20 > 1;
    const std::string words =
        fmt::format("planted {} tie-share=0.4 objective={} zero-reward-share={} rewards={}",
                    is_small ? "states=6 actions=0..1" : "states=900 block-size=300",
                    seed % 2 == 0 ? "F" : "Fc", seed % 3 == 0 ? "0.7" : "0",
                    std::array{"1..10", "3", "0..1", "1e-12..1e12", "0.001..0.002"}[seed / 2 % 5]);
    CAPTURE(words, seed);
    const GeneratedGame made = generate(recipe_of(words), seed);
    REQUIRE(made.certificate);
    REQUIRE_FALSE(verify_strategies(made.game, *made.certificate));
    CHECK(proved_answer(made.game, *made.certificate) ==
          std::pair(made.value.value(), made.value.value()));
    if (is_small) CHECK(brute_force_rewards(made.game)[0] == made.value.value());
  }
}

TEST_CASE("the share without reward makes cycles without reward") {
  for (const std::string preset : {"randommec", "planted"}) {
    const auto has_free_cycle = [&](const char* share) {
      const Game game =
          game_of(fmt::format("{} states=600 rewards=1..10 objective=F zero-reward-share={}",
                              preset, share),
                  1);
      return std::ranges::count(classify(game).traits, "free-cycle") > 0;
    };
    CHECK_FALSE(has_free_cycle("0"));
    CHECK(has_free_cycle("0.7"));
  }
}

TEST_CASE("a wide range of rewards has all its sizes, and a wrong one is refused") {
  const auto [least, greatest] = range_of_rewards(game_of("random rewards=1e-12..1e12"));
  CHECK((least >= 1e-12 / 2 && least < 1e-11 && greatest > 1e11 && greatest <= 1e12));
  for (const char* words : {"random rewards=-1..2", "random rewards=0", "random rewards=5..2",
                            "random rewards=1..2 objective=F0", "random objective=F"}) {
    CAPTURE(words);
    CHECK_THROWS_AS(game_of(words), UsageError);
  }
}

TEST_CASE("a seed keeps its rewards") {
  std::string fingerprints;
  for (const char* words :
       {"random rewards=1..10", "randommec rewards=0.5..1e6 objective=F zero-reward-share=0.3",
        "planted rewards=1..10", "planted rewards=1..10 objective=F zero-reward-share=0.5",
        "algorithm3 rewards=0..3 objective=F"})
    fingerprints += fmt::format("{:016x} ", fingerprint(game_of(words, 7)));
  CHECK(fingerprints ==
        "1d55efd5949e7402 40f2dc2f65c0c830 fc1a906e5223ec60 7b55a0d7846c4e14 215c4e979a71d0c2 ");
}

}  // namespace ssggen::test
