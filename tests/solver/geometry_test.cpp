// Games with a geometry: their linear solvers, lingering, and what a timeout leaves.
#include <atomic>

#include "solver/chains/chain.hpp"
#include "solver/chains/sparse_factors.hpp"
#include "ssggen/formats.hpp"
#include "ssggen/solve.hpp"
#include "support/parallel.hpp"
#include "support/record.hpp"
#include "tests/helpers/catch.hpp"
#include "tests/helpers/recipes.hpp"
#include "tests/helpers/sandbox.hpp"
#include "tests/helpers/small_games.hpp"

namespace ssggen::test {
namespace {

Game textbook(const std::string& model, const std::string& constants,
              const std::string& property = "") {
  return read_game(source_path("tests/data/structured/" + model + ".prism"),
                   {.property = property, .constants = constants});
}

/// The checker shares no code with the solver. The answer alone must agree with what it accepts.
Solution checked_without_fractions(const Game& game) {
  Solution whole = solve(game, {.certificate = true, .every_state = true});
  REQUIRE(whole.converged);
  CHECK_FALSE(verify_strategies(game, whole.certificate.value()));
  CHECK(count_in(whole.counters, "high_precision_sccs") == 0);
  const bool is_relative = game.objective() != Objective::reachability;
  double widest = 0;
  for (const State state : game.states()) {
    const double gap = whole.upper_bounds[state] - whole.lower_bounds[state];
    if (gap > 0) widest = std::max(widest, gap / (is_relative ? whole.lower_bounds[state] : 1));
  }
  CHECK(widest <= 1e-9);

  const Solution alone = solve(game);
  CHECK(alone.converged);
  CHECK((alone.lower <= whole.upper && whole.lower <= alone.upper));
  CHECK((alone.lower == alone.upper ||
         alone.upper - alone.lower <= 1e-9 * (is_relative ? alone.upper : 1)));
  return whole;
}

/// A ring with random chords, which leaks from one row only.
template <class Number>
Equations<Number> ring_equations(std::uint64_t seed, std::uint32_t size, const Number& leak) {
  Dice dice(seed);
  Equations<Number> equations;
  for (const std::uint32_t row : IndexRange{0, size}) {
    equations.terms.push_back({(row + 1) % size, Number(dice.between(1, 64)) / 64});
    for (std::uint32_t left = dice.between(0, 3); left > 0; --left) {
      const std::uint32_t column = (row + dice.between(1, size - 1)) % size;
      equations.terms.push_back({column, Number(dice.between(1, 64)) / 64});
    }
    equations.close_row(row == size / 2 ? leak : Number());
  }
  return equations;
}

}  // namespace

TEST_CASE("sparse factors keep every digit, however long the plays are") {
  const Monitor monitor;
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    CAPTURE(seed);
    const std::uint32_t size = Dice(seed).pick({2, 5, 24, 25, 70, 150});
    const double leak = seed % 2 == 0 ? 0.5 : 0x1p-200;
    const Equations<double> equations = ring_equations(seed, size, leak);
    SparseFactors factors(equations);
    factors.factorise(equations, monitor);
    std::vector<double> found(size);
    std::iota(found.begin(), found.end(), 0);
    std::vector<Rational> exact(found.begin(), found.end());
    factors.solve(found);
    ChainContext context{monitor};
    BlockSolver<Rational>(ring_equations(seed, size, Rational(leak))).solve(exact, context);
    for (const std::uint32_t row : equations.rows())
      REQUIRE(std::abs(found[row] / exact[row].get_d() - 1) < 1e-13);
  }
}

TEST_CASE("the work for a grid, or for weakly coupled clusters, grows only with their size") {
  const Monitor monitor;
  for (const auto& [model, constants, value] : {std::tuple("grid", "K=60", 0.5),
                                                {"grid", "K=200", 0.5},
                                                {"clusters", "C=4,M=1000,e=1e-6", 0.2},
                                                {"clusters", "C=39,M=1000,e=1e-4", 0.025}}) {
    CAPTURE(model, constants);
    const Game game = textbook(model, constants);
    const Problem problem(game.data());
    SubgameCutter cutter(problem);
    const Subgame& part = cutter.cut(problem.graph_analysis.unknown_states(), SelfLoops::drop);
    std::vector<double> values = part.gather(problem.decided_values(0));
    ChainContext context{monitor};
    evaluate_choices(part, part.inner_states(), values, context);
    const auto start = std::ranges::find(part.states, game.initial_state()) - part.states.begin();
    CHECK(std::abs(values[start] - value) < 1e-8);
    CHECK(context.work < 1000 * std::uint64_t{part.graph.transition_count()});
    CHECK(context.largest_size_to_eliminate == 0);
  }
}

TEST_CASE("textbook chains have their closed forms") {
  for (const auto& [model, constants, value] :
       {std::tuple("grid", "K=100", Rational(1, 2)),
        {"clusters", "C=10,M=1000,e=1e-6", Rational(1, 11)},
        {"clusters", "C=6,M=500,e=1e-12", Rational(1, 7)}}) {
    CAPTURE(model, constants);
    const Solution solution = checked_without_fractions(textbook(model, constants));
    CHECK((solution.lower <= value && value <= solution.upper));
  }
}

TEST_CASE("lakes and queues are proved in every state without fractions") {
  for (const char* constants : {"K=25", "K=40", "K=70"}) {
    CAPTURE(constants);
    checked_without_fractions(textbook("lake", constants));
    checked_without_fractions(textbook("tandem", constants, "Pmin=? [ F \"target\" ]"));
    checked_without_fractions(textbook("tandem", constants, "Pmax=? [ F \"target\" ]"));
  }
}

TEST_CASE("the edge of a strategy leaps where it would creep") {
  for (const char* property : {"", "Rmax=? [ Fc \"target\" ]"}) {
    CAPTURE(property);
    // Without the leaps, these take more than 150 rounds.
    CHECK(checked_without_fractions(textbook("jumps", "N=10000", property)).iterations < 80);
    const Game small = textbook("jumps", "N=600", property);
    const Solution solution = solve(small);
    const Rational value = solve(small, {.algorithm = "si", .exact = true}).exact.value();
    CHECK((solution.lower <= value && value <= solution.upper));
  }
}

TEST_CASE("generated grids, queues and clusters are proved in every state without fractions") {
  std::uint64_t seed = 0;
  for (const std::string words :
       {"grid", "grid choice-share=1", "grid choice-share=1 holes=0.02",
        "grid choice-share=1 holes=0.05 minimizer-share=0.1",
        "grid choice-share=1 holes=0.15 minimizer-share=0", "grid dimensions=3 choice-share=1",
        "grid rewards=1..9 zero-reward-share=0.5 objective=F", "queues load=0.7",
        "queues queues=3 minimizer-share=1", "queues rewards=1..9", "clusters leak=0.000001",
        "clusters minimizer-share=0 rewards=1..9 objective=F"}) {
    for (const std::string states : {" states=700", " states=2500"}) {
      CAPTURE(words, states, ++seed);
      checked_without_fractions(game_of(words + states, seed));
    }
  }
}

TEST_CASE("games with a geometry have the same bounds and strategies on any number of threads") {
  for (const Game& game :
       {textbook("lake", "K=80"), game_of("grid states=9000", 3),
        game_of("grid states=6000 choice-share=1 holes=0.05 minimizer-share=0.1", 1)}) {
    for (const bool every_state : {false, true}) {
      std::vector<Solution> solutions;
      for (const unsigned threads : {1, 3})
        with_threads(threads,
                     [&] { solutions.push_back(solve(game, {.every_state = every_state})); });
      CHECK((solutions[0].lower == solutions[1].lower && solutions[0].upper == solutions[1].upper));
      CHECK((solutions[0].lower_bounds == solutions[1].lower_bounds));
      CHECK((solutions[0].upper_bounds == solutions[1].upper_bounds));
      CHECK((solutions[0].actions == solutions[1].actions));
      CHECK(solutions[0].counters == solutions[1].counters);
    }
  }
}

TEST_CASE(
    "an SCC that is one end component takes no rounds, and one that only looks so is solved") {
  const Sandbox box;
  // Free moves go round rings of K states. Two states have a way out.
  const auto model = box.write("rings.prism", R"(mdp
    const int K;
    module rings
      s : [0..7];
      [] s<6 -> (s'=s-mod(s,K)+mod(s+1,K));
      [go] s=1 -> 0.1:(s'=6) + 0.4:(s'=7) + 0.5:(s'=3);
      [go] s=4 -> 0.2:(s'=6) + 0.1:(s'=7) + 0.7:(s'=0);
      [] s>=6 -> true;
    endmodule
    rewards [go] true : 1; endrewards)");
  const std::string winning = "Pmax=? [ F s=6 ]";
  const std::string tries = "Rmin=? [ F s>=6 ]";
  for (const auto& [ring, property, value] : {std::tuple(6, winning, Rational(2, 3)),
                                              {6, tries, Rational(2)},
                                              {3, winning, Rational(4, 13)},
                                              {3, tries, Rational(30, 13)}}) {
    CAPTURE(ring, property);
    const Solution solution = checked_without_fractions(
        read_game(model, {.property = property, .constants = "K=" + std::to_string(ring)}));
    CHECK((solution.lower <= value && value <= solution.upper));
    CHECK((count_in(solution.counters, "proof_rounds") == 0) == (ring == 6));
  }
}

TEST_CASE("a solve that is cut short has more than the trivial bounds, and has shown its gap") {
  for (const std::string words : {"grid states=4000 choice-share=1 holes=0.02",
                                  "queues states=4000 rewards=1..9 objective=F"}) {
    CAPTURE(words);
    const Game game = game_of(words, 1);
    std::atomic<int> asked = 0;
    int allowed = std::numeric_limits<int>::max();
    std::atomic<bool> has_shown_gap = false;
    const Monitor monitor{.on_progress =
                              [&](std::string_view stage, auto, auto) {
                                has_shown_gap = has_shown_gap || stage.starts_with("solving, gap");
                              },
                          .deadline = Monitor::Clock::now() + std::chrono::hours(1),
                          .is_cancelled = [&] { return ++asked > allowed; }};
    const Solution whole = solve(game, {.monitor = monitor});
    allowed = asked.exchange(0) * 9 / 10;
    const Solution cut = solve(game, {.monitor = monitor});
    CHECK_FALSE(cut.converged);
    CHECK((0 < cut.lower && cut.lower <= whole.upper && whole.lower <= cut.upper));
    if (game.objective() == Objective::reachability) CHECK((cut.upper < 1 && has_shown_gap));
  }
}

}  // namespace ssggen::test
