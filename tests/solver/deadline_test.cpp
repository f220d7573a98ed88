// Work that can take long must ask its monitor on the way.
#include <fmt/format.h>

#include "core/graph_analysis/mecs.hpp"
#include "core/graph_analysis/sccs.hpp"
#include "properties/read_game.hpp"
#include "solver/bound_check.hpp"
#include "solver/chains/modular_factors.hpp"
#include "solver/strategies/strategy_iteration.hpp"
#include "ssggen/error.hpp"
#include "ssggen/features.hpp"
#include "ssggen/solve.hpp"
#include "tests/helpers/catch.hpp"
#include "tests/helpers/recipes.hpp"
#include "tests/helpers/sandbox.hpp"
#include "tests/helpers/small_games.hpp"

namespace ssggen::test {
namespace {

Monitor past_its_deadline() { return Monitor().limited_to(0); }

/// Ends at the same step on every machine.
Monitor cancelled_after(int checks) {
  return {
      .is_cancelled = [left = std::make_shared<std::atomic<int>>(checks)] { return --*left < 0; }};
}

}  // namespace

TEST_CASE("modular factors solve systems of one tile and of several, and mind the deadline") {
  constexpr std::uint64_t prime = 1'000'000'007;
  for (const std::uint32_t size : {1, 256, 257, 600}) {
    CAPTURE(size);
    Dice dice(size);
    std::vector<std::uint64_t> solution(size);
    for (std::uint64_t& number : solution) number = dice.between(0, 1'000'000'000);
    ModularFactors factors(size, prime);
    std::vector<std::uint64_t> right(size, 0);
    for (const std::uint32_t row : IndexRange{0, size}) {
      for (const std::uint32_t column : IndexRange{0, size}) {
        const std::uint64_t entry = dice.between(1, 1'000'000'000);
        factors.add(row, column, entry);
        right[row] = (right[row] + entry * solution[column]) % prime;
      }
    }
    REQUIRE(factors.factorise({}));
    factors.solve(right);
    CHECK(right == solution);
  }
  ModularFactors identity(600, prime);
  CHECK_FALSE(ModularFactors(600, prime).factorise({}));
  for (const std::uint32_t row : IndexRange{0, 600}) identity.add(row, row, 1);
  CHECK_THROWS_AS(identity.factorise(past_its_deadline()), Timeout);
}

TEST_CASE("each pass in fractions minds the deadline, and the check in doubles never does") {
  const Game game = game_of("random states=100", 1);
  const Problem problem(game.data());
  SubgameCutter cutter(problem);
  const Subgame& part = cutter.cut(problem.graph_analysis.unknown_states(), SelfLoops::drop);
  Choices choices = part.choices_from(problem.graph_analysis.choices);
  const Monitor late = past_its_deadline();
  const std::vector<Rational> zeros(part.graph.state_count());
  CHECK_THROWS_AS(Chain<Rational>(part, choices, late), Timeout);
  CHECK_THROWS_AS(improve_choices(part, Player::maximizer, zeros, Rational(0), choices, late),
                  Timeout);
  CHECK_THROWS_AS(BoundCheck(part, zeros).are_lower_bounds(0, choices, late), Timeout);
  CHECK(BoundCheck(part, std::vector<double>(zeros.size())).are_lower_bounds(0, choices, late));
}

TEST_CASE("the searches of a large graph mind the deadline") {
  const Game game = game_of("bigmec size=5000");
  const Problem problem(game.data());
  CHECK_THROWS_AS(Problem(game.data(), past_its_deadline()), Timeout);
  CHECK_THROWS_AS(find_mecs(game.data().graph, problem.predecessors,
                            problem.graph_analysis.unknown_states(), past_its_deadline()),
                  Timeout);
}

TEST_CASE("solve stops in graph analysis at its deadline, with the trivial bounds") {
  const Game reaching = read_game(source_path("tests/data/faults/nested-traps.tra.xz"));
  for (const Objective objective :
       {Objective::reachability, Objective::reward_f, Objective::reward_fc}) {
    const Game game = with_rewards(
        reaching, objective, [](State) { return Rational(1); },
        [](State, std::uint32_t) { return Rational(0); });
    for (const char* algorithm : {"auto", "vi", "si"}) {
      CAPTURE(objective, algorithm);
      const Solution solution =
          solve(game, {.algorithm = algorithm, .monitor = cancelled_after(3), .every_state = true});
      const double greatest = objective == Objective::reachability ? 1 : HUGE_VAL;
      CHECK((!solution.converged && solution.lower == 0 && solution.upper == greatest));
      CHECK(solution.lower_bounds == std::vector<double>(game.state_count(), 0));
      CHECK(solution.upper_bounds == std::vector<double>(game.state_count(), greatest));
    }
    CHECK_THROWS_AS(classify(game, cancelled_after(3)), Timeout);
    CHECK_THROWS_AS(analyze(game, cancelled_after(3)), Timeout);
  }
}

TEST_CASE("a few states with many transitions mind the deadline too") {
  const Game game =
      game_of("random states=2000 actions=4..4 max-transitions=20 probabilistic-share=1", 1);
  CHECK_THROWS_AS(Problem(game.data(), past_its_deadline()), Timeout);
  CHECK_THROWS_AS(find_sccs(game.data().graph, past_its_deadline()), Timeout);
}

TEST_CASE("wherever the deadline falls, solve returns bounds that hold the value") {
  for (const char* words :
       {"randommec states=6000", "randommec states=6000 rewards=1..9 objective=F"}) {
    const Game game = game_of(words, 1);
    const Solution whole = solve(game);
    for (const SolveOptions& plain : {SolveOptions{.certificate = true, .relative = true},
                                      {.algorithm = "vi", .topological = true}}) {
      for (const int checks : {0, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 64}) {
        CAPTURE(words, plain.algorithm, checks);
        SolveOptions options = plain;
        options.monitor = cancelled_after(checks);
        const Solution cut = solve(game, options);
        CHECK((cut.lower <= whole.upper && whole.lower <= cut.upper));
        CHECK((checks > 0 || !cut.converged));
      }
    }
  }
}

TEST_CASE("exploring minds the deadline after one state with many transitions") {
  // With wide variables, a state does not fit one word, and the plain explorer runs.
  for (const int largest : {1, 1'000'000}) {
    std::string model = "dtmc\nlabel \"target\" = x0=1;\n";
    for (int coin = 0; coin < 9; ++coin)
      model += fmt::format(
          "module m{0} x{0} : [0..{1}]; [go] true -> 0.5:(x{0}'=0) + 0.5:(x{0}'=1); endmodule\n",
          coin, largest);
    ReadOptions options;
    options.monitor = past_its_deadline();
    int reports = 0;
    options.monitor.on_progress = [&](std::string_view, std::uint64_t, std::uint64_t) {
      ++reports;
    };
    CHECK_THROWS_AS(read_game_from(model, "-", options), Timeout);
    CHECK(reports == 0);
  }
}

}  // namespace ssggen::test
