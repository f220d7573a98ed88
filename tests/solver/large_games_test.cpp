// What only large games reach: the search in doubles, packed iterations and parallel loops.
#include "solver/expectation.hpp"
#include "solver/iteration/bellman_operator.hpp"
#include "solver/iteration/widest_paths.hpp"
#include "solver/proving/mixing.hpp"
#include "solver/proving/tilted/tilted_bounds.hpp"
#include "solver/proving/unknown_sccs.hpp"
#include "ssggen/solve.hpp"
#include "support/parallel.hpp"
#include "tests/helpers/catch.hpp"
#include "tests/helpers/recipes.hpp"
#include "tests/helpers/small_games.hpp"

namespace ssggen::test {
namespace {

/// The unknown states of a game, as one subgame.
struct Unknown {
  explicit Unknown(Game whole, SelfLoops loops = SelfLoops::keep)
      : game(std::move(whole)), part(cutter.cut(problem.graph_analysis.unknown_states(), loops)) {}

  Game game;
  Problem problem{game.data()};
  SubgameCutter cutter{problem};
  const Subgame& part;
};

std::vector<double> random_numbers(std::size_t count, Dice& dice,
                                   std::uint32_t levels = 1'000'000) {
  std::vector<double> numbers(count);
  for (double& number : numbers) number = 1.0 * dice.between(0, levels) / levels;
  return numbers;
}

Solution proved(const Game& game, double epsilon = 1e-9) {
  SolveOptions options;
  options.certificate = options.every_state = true;
  options.epsilon = epsilon;
  Solution solution = solve(game, options);
  REQUIRE(solution.converged);
  REQUIRE_FALSE(verify_strategies(game, solution.certificate.value()));
  double widest = 0;
  for (const State state : game.states())
    widest = std::max(widest, solution.upper_bounds[state] - solution.lower_bounds[state]);
  CHECK(widest <= epsilon);
  return solution;
}

const std::vector<std::string> mixing_games = {"random states=9000", "randommec states=9000",
                                               "randommec states=5000 mecs=10 mec-size=100..300",
                                               "planted states=9000 tie-share=0.5",
                                               "randomtree states=3000"};

}  // namespace

TEST_CASE("the search in doubles settles large games that mix well, without a fall-back") {
  for (const std::string& words : mixing_games) {
    CAPTURE(words);
    const Unknown unknown(game_of(words, 1), SelfLoops::drop);
    const Subgame& part = unknown.part;
    std::vector<Fixed> exits(part.graph.state_count(), 0);
    for (const State exit : part.exits())
      exits[exit] =
          unknown.problem.value_class(part.states[exit]) == ValueClass::one ? fixed_one : 0;
    SccBounds bounds{exits, exits, part.choices_from(unknown.problem.graph_analysis.choices)};
    const Monitor monitor;
    const SccRequest request{part, fixed_near(2e-10), false, false, monitor};
    EndComponents mecs(part, monitor);
    CHECK(may_mix_well(part));
    CHECK(TiltedProof<Fixed>(request, bounds, mecs, true).attempt({4e-14}));
  }
}

TEST_CASE("large games get certificates that the checker accepts, at any precision") {
  std::uint64_t seed = 0;
  for (const double epsilon : {1e-4, 1e-9, 1e-11, 1e-14}) {
    for (const std::string& words : mixing_games) {
      CAPTURE(words, ++seed, epsilon);
      const GeneratedGame made = generate(recipe_of(words), seed);
      const Solution solution = proved(made.game, epsilon);
      if (!made.certificate) continue;
      for (const State state : made.game.states()) {
        const Rational& value = made.certificate->lower(state);
        if (value < solution.lower_bounds[state] || value > solution.upper_bounds[state])
          FAIL(state);
      }
    }
  }
  // These mix too slowly, so the general methods take over.
  proved(banded_game(1, 6000));
  proved(game_of("bigmec states=30000"));
}

TEST_CASE("a tiny answer behind a large SCC gets its digits from a relative error") {
  const Game large = game_of("random states=3000");
  GameBuilder builder;
  for (const State state : large.states())
    large.is_target(state) ? builder.add_target() : builder.add_state(large.owner(state));
  const State sink = builder.add_sink();
  const Rational rare("1/100000000");
  for (const State state : large.states()) {
    for (const Action action : large.is_target(state) ? IndexRange() : large.actions(state)) {
      std::vector<GameBuilder::Outcome> outcomes;
      for (const Transition transition : large.transitions(action)) {
        const State next = large.successor(transition);
        outcomes.push_back(
            {next, large.probability(transition) * (large.is_target(next) ? rare : 1)});
        if (large.is_target(next))
          outcomes.push_back({sink, large.probability(transition) * (1 - rare)});
      }
      builder.add_action(state, outcomes);
    }
  }
  CHECK(std::abs(solve(builder.build(), {.relative = true}).value / solve(large).value / 1e-8 - 1) <
        1e-5);
}

TEST_CASE("the SCC of the start is split off without changing the SCCs or their order") {
  for (const std::string words : {"random states=40000 actions=1 max-transitions=2",
                                  "randomscc states=60000 scc-size=29400"}) {
    CAPTURE(words);
    const Game game = game_of(words, 1);
    const Problem problem(game.data());
    for (const State start : {State{0}, problem.graph_analysis.unknown_states().back()}) {
      if (problem.value_class(start) != ValueClass::unknown) continue;
      const StateGroups plain = problem.unknown_parts(true, {});
      const StateGroups split = unknown_sccs(problem, {start}, true, {});
      const auto plain_scc = plain.group_of_states(game.state_count());
      const auto split_scc = split.group_of_states(game.state_count());
      REQUIRE(split.count() == plain.count());
      REQUIRE(split.members.size() == plain.members.size());
      for (const State state : plain.members) {
        for (const State next : game.data().graph.all_successors(state)) {
          if (plain_scc[next] == none) continue;
          if (plain_scc[next] == plain_scc[state] ? split_scc[next] != split_scc[state]
                                                  : split_scc[next] >= split_scc[state])
            FAIL(state);
        }
      }
    }
  }
}

TEST_CASE("a large game has the same bounds and strategies on any number of threads") {
  const Game game = game_of("randommec states=80000", 2);
  std::vector<Solution> solutions;
  for (const unsigned threads : {1, 3})
    with_threads(threads, [&] { solutions.push_back(proved(game)); });
  CHECK((solutions[0].lower_bounds == solutions[1].lower_bounds));
  CHECK((solutions[0].upper_bounds == solutions[1].upper_bounds));
  CHECK((solutions[0].actions == solutions[1].actions));
  CHECK(solutions[0].counters == solutions[1].counters);
}

TEST_CASE("packed iterations give the bits of the textbook loop, in either order") {
  using Update = BellmanOperator<double>::Update;
  Dice dice(1);
  for (const std::string words :
       {"random states=150000", "randommec states=5000", "random states=300 actions=200..400",
        "random states=9000 min-probability=0.000000001", "bigmec states=500"}) {
    const Unknown unknown(game_of(words));
    const Subgame& part = unknown.part;
    const std::vector<double> values = random_numbers(part.graph.state_count(), dice);
    for (const Update order : {Update::simultaneous, Update::gauss_seidel}) {
      CAPTURE(words, order);
      std::vector<double> expected = values;
      std::vector<double> action_values;
      for (const State state : part.inner()) {
        for (const Action action : part.graph.actions(state))
          action_values.push_back(
              expectation(part, action, order == Update::simultaneous ? values : expected));
        const auto [least, most] =
            std::ranges::minmax(std::span(action_values).last(part.graph.actions(state).size()));
        expected[state] = part.is_maximizer(state) ? most : least;
      }
      const BellmanOperator<double> bellman(part, order);
      std::vector<double> found = values;
      bellman.apply(values, found);
      CHECK((found == expected));
      if (order == Update::gauss_seidel) continue;
      bellman.find_action_values(values, found);
      CHECK((found == action_values));
    }
  }
}

TEST_CASE("widest paths stay right while the actions' widths change") {
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    CAPTURE(seed);
    Dice dice(seed);
    const Unknown unknown(seed % 2 == 0 ? banded_game(seed, 60)
                                        : game_of("randommec states=60 mecs=3", seed));
    const Subgame& part = unknown.part;
    WidestPaths paths(part, 0);
    std::vector<double> widths = random_numbers(part.graph.state_count(), dice);
    for (int round = 0; round < 10; ++round) {
      const std::vector<double> of_actions =
          random_numbers(part.graph.action_count(), dice, dice.pick({2, 10, 1000}));
      paths.find(of_actions, widths);
      std::vector<double> expected = widths;
      std::fill_n(expected.begin(), part.inner_count, 0);
      for (std::vector<double> before; before != expected;) {
        before = expected;
        for (const State state : part.inner()) {
          for (const Action action : part.graph.actions(state)) {
            for (const State next : part.graph.successors_of(action))
              expected[state] =
                  std::max(expected[state], std::min(of_actions[action], expected[next]));
          }
        }
      }
      REQUIRE(widths == expected);
    }
  }
}

}  // namespace ssggen::test
