// Expected rewards against brute force and closed forms.
#include <cmath>

#include "core/game_data.hpp"
#include "solver/certificates/checker.hpp"
#include "support/record.hpp"
#include "tests/helpers/naive_rewards.hpp"
#include "tests/helpers/recipes.hpp"
#include "tests/helpers/variants.hpp"

namespace ssggen::test {
namespace {

/// The seed's two lowest bits choose the objective and the direction.
Game reward_game(std::uint64_t seed, Odds odds = Odds::plain, Sizes sizes = Sizes::plain) {
  const Game game =
      with_random_rewards(small_game(seed, 6, odds),
                          seed % 2 == 0 ? Objective::reward_f : Objective::reward_fc, seed, sizes);
  return seed % 4 < 2 ? game : with_sides_swapped(game);
}

Amount amount_of(double number) {
  return std::isinf(number) ? Amount::infinity() : Amount(Rational(number));
}

bool is_open(const Amount& value) { return !value.is_infinite() && value > 0; }

/// What the player's actions secure against any reply.
std::vector<Amount> secured_by(const Game& game, Player player,
                               const std::vector<std::uint32_t>& actions) {
  return brute_force_rewards(with_actions(game, [&](State state, Action action) {
    return game.owner(state) != player || action == game.actions(state).first + actions[state];
  }));
}

/// Empty if it has a valid certificate, and close bounds in every state.
std::string fault_in_proof(const Game& game, const Solution& solution) {
  if (!solution.converged) return "it did not converge";
  if (const auto fault = verify_strategies(game, solution.certificate.value()))
    return fmt::format("state {}: {}", fault->state, fault->rule);
  for (const State state : game.states()) {
    const double lower = solution.lower_bounds[state];
    if (solution.upper_bounds[state] > lower * (1 + 1e-9))
      return fmt::format("state {}: the bounds are too wide", state);
  }
  return "";
}

void check_against_brute_force(const Game& game, const std::vector<Amount>& values) {
  for (const bool exact : {false, true}) {
    CAPTURE(exact);
    const Solution solution =
        solve(game, {.exact = exact, .certificate = true, .every_state = true});
    REQUIRE(fault_in_proof(game, solution).empty());
    for (const State state : game.states()) {
      CAPTURE(state, values[state].text());
      const auto [lower, upper] = proved_amounts_at(game, solution.certificate.value(), state);
      REQUIRE((exact ? lower == values[state] && upper == lower
                     : lower <= values[state] && values[state] <= upper));
      REQUIRE((amount_of(solution.lower_bounds[state]) <= values[state] &&
               values[state] <= amount_of(solution.upper_bounds[state])));
    }
    if (exact) REQUIRE(solution.exact == values[0].if_finite());
  }
}

}  // namespace

TEST_CASE("rewards agree exactly with brute force, for both operators and directions") {
  std::array<int, 4> open = {0, 0, 0, 0};
  int infinite = 0;
  for (std::uint64_t seed = 0; std::ranges::min(open) < 1000; ++seed) {
    CAPTURE(seed);
    const Game game = reward_game(seed);
    const std::vector<Amount> values = brute_force_rewards(game);
    open[seed % 4] += is_open(values[0]) ? 1 : 0;
    infinite += values[0].is_infinite() ? 1 : 0;
    check_against_brute_force(game, values);
    const Solution solution = solve(game, {.exact = true, .every_state = true});
    for (const Player player : {Player::maximizer, Player::minimizer})
      REQUIRE((secured_by(game, player, solution.actions) == values));
  }
  CHECK(infinite > 1000);
}

TEST_CASE("rewards from 1e-12 to 1e12 and extreme odds agree with brute force") {
  for (std::uint64_t seed = 100'000; seed < 104'000; ++seed) {
    CAPTURE(seed);
    const Game game = reward_game(seed, seed % 12 < 4 ? Odds::plain : Odds::extreme,
                                  seed % 12 < 8 ? Sizes::wide : Sizes::plain);
    check_against_brute_force(game, brute_force_rewards(game));
  }
}

TEST_CASE("vi and si find rewards, and the other algorithms say that they do not") {
  for (std::uint64_t seed = 200'000; seed < 202'000; ++seed) {
    const Game game = reward_game(seed);
    const Amount value = brute_force_rewards(game)[0];
    for (const SolveOptions& options : all_variants()) {
      CAPTURE(seed, describe(options), value.text());
      if (!algorithm_for(options).takes_rewards) {
        if (seed % 100 == 0)
          CHECK_CONTAINS(message_of<UsageError>([&] { solve(game, options); }),
                         "does not take rewards");
        continue;
      }
      const Solution solution = solve(game, options);
      REQUIRE(solution.converged);
      REQUIRE(count_in(solution.counters, "corrections") == 0);
      REQUIRE((amount_of(solution.lower) <= value && value <= amount_of(solution.upper)));
      // The naive stop is off by its last step times the expected steps.
      const double error = solution.sound ? 1e-9 : 1e-2;
      REQUIRE((value.is_infinite()
                   ? std::isinf(solution.value)
                   : std::abs(solution.value - value.nearest()) <= error * value.nearest()));
    }
  }
}

TEST_CASE("an altered certificate of rewards passes only if all that it claims is true") {
  int refused = 0;
  int accepted = 0;
  for (std::uint64_t seed = 300'000; seed < 303'000; ++seed) {
    CAPTURE(seed);
    const Game game = reward_game(seed);
    const std::vector<Amount> values = brute_force_rewards(game);
    Certificate proof = solve(game, {.exact = true, .certificate = true}).certificate.value();
    if (!proof.infinity) proof.numbers.emplace_back(-1);
    const std::uint32_t infinity = proof.infinity.value_or(size32(proof.numbers) - 1);
    proof.infinity = infinity;
    proof.numbers.insert(proof.numbers.end(), {Rational(1, 7), Rational(10'000)});
    Dice dice(seed);
    for (int attempt = 0; attempt < 20; ++attempt) {
      CAPTURE(attempt);
      // Several states at once get one number, as a cycle needs in order to support a false bound.
      Certificate altered = proof;
      const std::uint32_t number =
          dice.between(0, 2) == 0 ? infinity : dice.between(0, size32(proof.numbers) - 1);
      const std::uint32_t parts = dice.between(1, 7);
      for (const State state : game.states()) {
        if (game.is_target(state) || dice.between(0, 2) > 0) continue;
        if ((parts & 1U) != 0) altered.rows[state].lower = number;
        if ((parts & 2U) != 0) altered.rows[state].upper = number;
        if ((parts & 4U) != 0)
          altered.rows[state].action = dice.between(0, game.actions(state).size() - 1);
      }
      const CertificateFaults faults = find_faults(game, altered, {});
      ++(faults.bounds ? refused : accepted);
      if (faults.bounds) continue;
      std::vector<std::uint32_t> actions;
      for (const Certificate::Row& row : altered.rows) actions.push_back(row.action);
      for (const Player player : {Player::maximizer, Player::minimizer}) {
        const bool is_proved =
            !faults.other_player || player == player_in_proof(game.data().property);
        const std::vector<Amount> secured = is_proved ? secured_by(game, player, actions) : values;
        for (const State state : game.states()) {
          const auto [lower, upper] = proved_amounts_at(game, altered, state);
          REQUIRE(
              (player == Player::maximizer ? lower <= secured[state] : secured[state] <= upper));
        }
      }
    }
  }
  CHECK(refused > 10'000);
  CHECK(accepted > 10'000);
}

TEST_CASE("a threshold on a reward is decided exactly") {
  using Relation = Threshold::Relation;
  for (std::uint64_t seed = 400'000; seed < 400'400; ++seed) {
    CAPTURE(seed);
    const Game game = reward_game(seed);
    const Amount value = brute_force_rewards(game)[0];
    const Rational tie = value.if_finite().value_or(1);
    for (const Rational& bound :
         {tie, Rational(tie + Rational(1, power_of_ten(50))), Rational(0), Rational(1)}) {
      for (const auto& [relation, holds] : {std::pair(Relation::less, value < bound),
                                            std::pair(Relation::at_most, value <= bound)}) {
        Property property = game.data().property;
        property.threshold = Threshold{relation, bound, {{0}}};
        REQUIRE(solve(Game(GameData(game.data().shared_arena(), property))).holds == holds);
      }
    }
  }
}

TEST_CASE("a ladder with falls takes its known number of steps, however large") {
  for (const unsigned size : {3U, 20U, 100U, 1200U}) {
    CAPTURE(size);
    const Game game = game_of(fmt::format("haddad-monmege size={} rewards=1 objective=F", size));
    const Rational steps = 3 * (mpz_class(1) << (size - 1)) - 2;
    CHECK(solve(game, {.exact = true}).exact == steps);
    const Solution solution = solve(game);
    CHECK((amount_of(solution.lower) <= steps && steps <= amount_of(solution.upper)));
    // Beyond the doubles, it must not pass for infinite.
    CHECK(std::isfinite(solution.value));
    CHECK(solution.converged == (size < 1000));
  }
}

TEST_CASE("large games with rewards are proved in every state") {
  std::uint64_t seed = 0;
  for (const char* arena :
       {"random states=6000", "randomscc states=5000", "randommec states=5000",
        "random states=300 probabilistic-share=0.5", "randomtree states=2000"}) {
    for (const char* rewards :
         {"1..10", "1..10 zero-reward-share=0.5", "1e-12..1e12 zero-reward-share=0.2"}) {
      for (const char* objective : {"F", "Fc"}) {
        const std::string words =
            fmt::format("{} rewards={} objective={}", arena, rewards, objective);
        CAPTURE(words, ++seed);
        const Game game = game_of(words, seed);
        const Solution solution = solve(game, {.certificate = true, .every_state = true});
        const std::string fault = fault_in_proof(game, solution);
        CAPTURE(fault);
        CHECK(fault.empty());
        CHECK((solution.lower > 0 && std::isfinite(solution.upper)));
      }
    }
  }
}

TEST_CASE("long games with many layers of infinite values are proved in every state") {
  for (std::uint64_t seed = 0; seed < 120; ++seed) {
    CAPTURE(seed);
    const Game drawn = with_random_rewards(
        banded_game(seed, 300), seed % 2 == 0 ? Objective::reward_f : Objective::reward_fc, seed);
    const Game game = seed % 4 < 2 ? drawn : with_sides_swapped(drawn);
    const std::string fault =
        fault_in_proof(game, solve(game, {.certificate = true, .every_state = true}));
    CAPTURE(fault);
    CHECK(fault.empty());
  }
}

}  // namespace ssggen::test
