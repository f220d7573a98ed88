// Relative errors of tiny probabilities, and values that no double can hold.
#include <fmt/format.h>

#include <cmath>

#include "core/game_data.hpp"
#include "corpus/game_drawing.hpp"
#include "solver/shortfall.hpp"
#include "ssggen/formats.hpp"
#include "support/numbers.hpp"
#include "support/record.hpp"
#include "tests/helpers/answers.hpp"
#include "tests/helpers/catch.hpp"
#include "tests/helpers/naive.hpp"
#include "tests/helpers/recipes.hpp"
#include "tests/helpers/small_games.hpp"

namespace ssggen::test {
namespace {

/// Empty if every state's bounds hold its answer, and are that close as far as doubles can be.
std::string relative_fault(const Solution& solution, const std::vector<Rational>& answers,
                           double epsilon) {
  if (!solution.converged) return "it did not converge";
  for (std::size_t state = 0; state < answers.size(); ++state) {
    const double lower = solution.lower_bounds[state];
    const double upper = solution.upper_bounds[state];
    if (lower > answers[state] || upper < answers[state] ||
        upper - lower > std::max(epsilon * lower, 1e-322))
      return fmt::format("state {} has {} to {} for {}", state, lower, upper,
                         answers[state].get_d());
  }
  return "";
}

/// A walk on `levels` levels of `width` states each, which goes down a level with probability 1/10
/// and else up. Below the first is the end `low`, and above the last the other one. Each player
/// also has a worse action, and Maximizer one that stays in the level.
Game drifting_walk(std::uint32_t levels, std::uint32_t width, bool low_is_target) {
  GameBuilder builder;
  Dice dice(levels);
  for (const State state : IndexRange{0, levels * width})
    builder.add_state(state % 2 == 0 ? Player::maximizer : Player::minimizer);
  const State target = builder.add_target();
  const State sink = builder.add_sink();
  const auto any_in = [&](std::uint32_t level) {
    if (level == 0 || level > levels) return (level == 0) == low_is_target ? target : sink;
    return (level - 1) * width + dice.between(0, width - 1);
  };
  for (const State state : IndexRange{0, levels * width}) {
    const std::uint32_t level = state / width + 1;
    const bool wants_down = (state % 2 == 0) == low_is_target;
    for (const Rational& down : {Rational(1, wants_down ? 11 : 9), Rational(1, 10)})
      builder.add_action(state, {{any_in(level - 1), down}, {any_in(level + 1), 1 - down}});
    if (state % 2 == 0) builder.add_action(state, {{any_in(level), 1}});
  }
  return builder.build((levels - 1) * width);
}

/// The probability of the low end, by the formula of the gambler's ruin.
std::vector<Rational> ruin_probabilities(std::uint32_t levels, std::uint32_t width) {
  std::vector<Rational> answers(std::size_t{levels} * width);
  mpz_class whole;
  mpz_ui_pow_ui(whole.get_mpz_t(), 9, levels + 1);
  mpz_class power = whole;
  for (std::size_t state = 0; state < answers.size(); ++state) {
    if (state % width == 0) power /= 9;
    answers[state] = Rational(power - 1) / (whole - 1);
  }
  return answers;
}

Game with_threshold(const Game& game, const Rational& bound) {
  Property property = game.data().property;
  property.threshold = Threshold{Threshold::Relation::at_least, bound, {{game.initial_state()}}};
  return Game(GameData(game.data().shared_arena(), property));
}

}  // namespace

TEST_CASE("a relative error holds in every state of small games, as brute force shows") {
  int tiny_answers = 0;
  for (std::uint64_t seed = 0; seed < 1500; ++seed) {
    const Game reaching = small_game(seed, 5, seed % 2 == 0 ? Odds::extreme : Odds::vanishing);
    std::vector<Rational> answers = brute_force_values(reaching);
    for (const Game& game : {reaching, avoiding(reaching)}) {
      CAPTURE(seed, game.is_complemented());
      const double epsilon = seed % 3 == 0 ? 1e-14 : 1e-7;
      const Solution solution = solve(
          game, {.epsilon = epsilon, .certificate = true, .relative = true, .every_state = true});
      REQUIRE(relative_fault(solution, answers, epsilon) == "");
      REQUIRE_FALSE(verify_strategies(game, solution.certificate.value()));
      for (Rational& answer : answers) {
        tiny_answers += answer > 0 && answer < 1e-36 ? 1 : 0;
        answer = 1 - answer;
      }
    }
  }
  CHECK(tiny_answers > 100);
}

TEST_CASE("a relative error holds in an SCC whose values span all sizes") {
  for (const auto& [levels, width] : {std::pair(150U, 2U), {400U, 2U}, {60U, 50U}}) {
    const std::vector<Rational> answers = ruin_probabilities(levels, width);
    for (const Game& game :
         {drifting_walk(levels, width, true), avoiding(drifting_walk(levels, width, false))}) {
      CAPTURE(levels, game.is_complemented());
      const Solution solution =
          solve(game, {.certificate = true, .relative = true, .every_state = true});
      CHECK(relative_fault(solution, answers, 1e-9) == "");
      CHECK_FALSE(verify_strategies(game, solution.certificate.value()));
      CHECK(solve(game, {.relative = true}).converged);
    }
  }
}

TEST_CASE("a relative error holds in generated games, within the bounds of a proof without it") {
  for (const char* words :
       {"random states=5000", "randomscc states=3000", "randommec states=5000"}) {
    const Game reaching = game_of(words, 3);
    for (const Game& game : {reaching, avoiding(reaching)}) {
      CAPTURE(words, game.is_complemented());
      const Solution plain = solve(game, {.every_state = true});
      const Solution close = solve(
          game, {.epsilon = 1e-11, .certificate = true, .relative = true, .every_state = true});
      REQUIRE(close.converged);
      CHECK_FALSE(verify_strategies(game, close.certificate.value()));
      for (const State state : game.states()) {
        const double lower = close.lower_bounds[state];
        const double upper = close.upper_bounds[state];
        REQUIRE((upper - lower <= 1e-11 * lower && lower <= plain.upper_bounds[state] &&
                 upper >= plain.lower_bounds[state]));
      }
    }
  }
}

TEST_CASE("rewards below the least double are answered with sound bounds") {
  // From x, the walk comes to 1 with a probability p(x), and then visits it 1 / (1 - 0.9 p(2))
  // times.
  std::vector<Rational> answers = ruin_probabilities(398, 1);
  answers.insert(answers.begin(), {0, 1});
  answers.emplace_back(0);
  const Rational visits = 1 / (1 - Rational(9, 10) * answers[2]);
  for (Rational& answer : answers) answer *= visits;

  const Game game = read_game(source_path("tests/data/faults/tail.prism"));
  for (const char* algorithm : {"auto", "si"}) {
    CAPTURE(algorithm);
    const Solution solution =
        solve(game, {.algorithm = algorithm, .certificate = true, .every_state = true});
    CHECK(relative_fault(solution, answers, 1e-9) == "");
    CHECK_FALSE(verify_strategies(game, solution.certificate.value()));
  }
  CHECK(solve(game, {.algorithm = "vi", .every_state = true}).converged);

  Property property = game.data().property;
  property.filtered = {399};
  const Game far(GameData(game.data().shared_arena(), property));
  const Solution solution = solve(far);
  CHECK(
      (solution.converged && solution.lower == 0 && solution.upper > 0 && solution.upper < 1e-322));
  CHECK(solve(far, {.exact = true}).exact == answers[399]);
  CHECK(solve(with_threshold(far, answers[399])).holds == true);
  CHECK(solve(with_threshold(far, 2 * answers[399])).holds == false);
}

TEST_CASE("value iteration with a relative error is not held up by states below the least double") {
  Property property = drifting_walk(400, 2, true).data().property;
  property.filtered = {0};
  const Game game(GameData(drifting_walk(400, 2, true).data().shared_arena(), property));
  const std::vector<Rational> answers = ruin_probabilities(400, 2);
  for (const char* algorithm : {"bvi", "ovi", "wp", "ptvi", "ptbvi"}) {
    CAPTURE(algorithm);
    const Solution solution =
        solve(game, {.algorithm = algorithm, .relative = true, .every_state = true});
    CHECK(solution.converged);
    for (const State state : IndexRange{0, size32(answers)}) {
      const double lower = solution.lower_bounds[state];
      const double upper = solution.upper_bounds[state];
      REQUIRE((lower <= answers[state] && answers[state] <= upper &&
               upper - lower <= std::max(1.0000001e-6 * upper, 1e-300)));
    }
  }
}

TEST_CASE("a tiny threshold is decided on either side of a tiny probability") {
  const Game game = drifting_walk(60, 50, true);
  const Rational answer = ruin_probabilities(60, 1).back();
  CHECK(solve(with_threshold(game, answer * Rational(999, 1000))).holds == true);
  CHECK(solve(with_threshold(game, answer * Rational(1001, 1000))).holds == false);
}

TEST_CASE("a value above the largest double is named as the cause, in whichever state it is") {
  GameBuilder builder;
  builder.set_objective(Objective::reward_f);
  const State start = builder.add_state(Player::maximizer);
  const State rich = builder.add_state(Player::maximizer);
  const State target = builder.add_target();
  builder.add_action(start, {{target, 1}}, 1);
  builder.add_action(rich, {{target, 1}}, Rational(power_of_ten(400)));
  const SolveOptions options{.every_state = true};
  const Solution solution = solve(builder.build(), options);
  CHECK_FALSE(solution.converged);
  CHECK_CONTAINS(std::string(cause_of_shortfall(solution, options, {})), "too large for a double");
}

TEST_CASE("a value that is shown without its bounds is 0 or 1 only if it is that") {
  const Sandbox box;
  const RunResult analysed = box.run(fmt::format(
      "ssggen analyze --hardness {}", source_path("tests/data/faults/near-one.prism").string()));
  CHECK_CONTAINS(analysed.out, " 0.99999995\n");

  GameBuilder builder;
  const State start = builder.add_state(Player::maximizer);
  const Rational miss(1, power_of_ten(15));
  const State target = builder.add_target();
  builder.add_action(start, {{target, 1 - miss}, {builder.add_sink(), miss}});
  CHECK_CONTAINS(draw_small_game(builder.build()).value(), "≈1-1e-15");

  const double tiny = ruin_probabilities(60, 1).back().get_d();
  CHECK(std::abs(classify(drifting_walk(60, 2, true)).value / tiny - 1) < 1e-9);
  CHECK(classify(drifting_walk(60, 2, false)).value == std::nextafter(1.0, 0.0));
  CHECK(classify(drifting_walk(400, 2, true)).value > 0);

  for (const auto& [number, text] : {std::pair(1.0, "1"),
                                     {0.99994, "0.9999"},
                                     {0.999961234, "0.99996123"},
                                     {1.00002, "1.00002"},
                                     {1e-300, "1e-300"},
                                     {std::nextafter(1.0, 0.0), "0.9999999999999999"}})
    CHECK(short_number(number) == text);
}

}  // namespace ssggen::test
