#include <cmath>

#include "ssggen/error.hpp"
#include "ssggen/features.hpp"
#include "ssggen/formats.hpp"
#include "ssggen/solve.hpp"
#include "support/text.hpp"
#include "tests/helpers/answers.hpp"
#include "tests/helpers/naive.hpp"
#include "tests/helpers/recipes.hpp"
#include "tests/helpers/small_games.hpp"

namespace ssggen::test {
namespace {

Rational exact_value_of(const Game& game) { return solve(game, {.exact = true}).exact.value(); }

std::string random_geometry(Dice& dice) {
  const std::string shared = fmt::format(" states={} minimizer-share={}", dice.between(35, 160),
                                         dice.pick({0.0, 0.3, 1.0}));
  const std::string choices = fmt::format(" choice-share={}", dice.pick({0.0, 0.2, 1.0}));
  switch (dice.between(0, 3)) {
    case 0: {
      const auto dimensions = dice.between(1, 3);
      const char* const slip = dice.pick({"0", "0.2", "0.9"});
      const char* const holes = dice.pick({"auto", "0", "0.1", "0.5"});
      return fmt::format("grid dimensions={} slip={} holes={} walls={}", dimensions, slip, holes,
                         dice.pick({"0", "0.3", "1"})) +
             shared + choices;
    }
    case 1: {
      const auto queues = dice.between(1, 5);
      return fmt::format("queues queues={} load={}", queues, dice.pick({"0.5", "1", "7/3"})) +
             shared + choices;
    }
    case 2: {
      const auto clusters = dice.between(1, 33);
      return fmt::format("clusters clusters={} leak={}", clusters, dice.pick({"0.9", "1e-9"})) +
             shared + choices;
    }
    default:
      return fmt::format("condon average-share={}", dice.pick({"0.01", "1/3", "1"})) + shared;
  }
}

}  // namespace

TEST_CASE("a game with a geometry has exactly its states, all in reach, and survives its files") {
  const Sandbox box;
  for (std::uint64_t seed = 0; seed < 240; ++seed) {
    Dice dice(seed);
    const std::string words = random_geometry(dice);
    CAPTURE(seed, words);
    const Game game = game_of(words, seed);
    CHECK(std::to_string(game.state_count()) == recipe_of(words).get("states"));
    CHECK(reachable_states(game).size() == game.state_count());
    for (Action action = 0; action < game.action_count(); ++action) {
      Rational total;
      for (const Transition transition : game.transitions(action))
        total += game.probability(transition);
      if (total != 1) FAIL("action " << action << " sums to " << total);
    }
    const Game read = read_game(write_game(game, box / "g.prism")[0]);
    CHECK(read == game);
    for (const State state : game.variable_names().empty() ? IndexRange() : game.states()) {
      std::vector<std::int32_t> expected = game.valuation(state);
      // The file numbers the states by a variable of its own, unless the first does that.
      if (read.variable_names().size() > expected.size())
        expected.insert(expected.begin(), static_cast<std::int32_t>(state));
      if (read.valuation(state) != expected) FAIL("state " << state << " has other values");
    }
  }
}

TEST_CASE("by default most states are unknown, the value is inside, and both players matter") {
  for (const std::string preset : {"grid", "queues", "clusters", "condon"}) {
    for (std::uint64_t seed = 0; seed < 4; ++seed) {
      CAPTURE(preset, seed);
      const Game game = game_of(preset + " states=400", seed);
      CHECK(analyze(game)["unknown_pct"] > 80);
      const double value = solve(game).value;
      CHECK((value > 0.05 && value < 0.95));
      const std::vector<std::uint32_t> first_actions(game.state_count(), 0);
      CHECK(solve(with_strategy(game, Player::maximizer, first_actions)).upper < value - 1e-3);
      CHECK(solve(with_strategy(game, Player::minimizer, first_actions)).lower > value + 1e-3);
    }
  }
}

TEST_CASE("a move on a grid goes to a neighbour, and slips as often as is asked") {
  for (const int dimensions : {2, 3}) {
    const Game game = game_of(
        fmt::format("grid states=1000 dimensions={} slip=0.3 walls=0 choice-share=1", dimensions));
    for (const State state : game.states()) {
      for (const Action action : game.actions(state)) {
        for (const Transition transition : game.transitions(action)) {
          int steps = 0;
          for (int axis = 0; axis < dimensions; ++axis)
            steps += std::abs(game.valuation(state)[axis] -
                              game.valuation(game.successor(transition))[axis]);
          if (steps != (game.actions(state).size() > 1 ? 1 : 0))
            FAIL("state " << state << " jumps");
        }
      }
    }
    // The start lies in the middle, and its second action goes up the first axis.
    for (const Transition transition : game.transitions(1)) {
      const bool is_aimed_at = game.valuation(game.successor(transition))[0] > game.valuation(0)[0];
      CHECK(game.probability(transition) ==
            (is_aimed_at ? Rational(7, 10) : Rational(Rational(3, 10) / (2 * dimensions - 2))));
    }
  }
}

TEST_CASE("chains with a geometry have the values of the gambler's ruin") {
  // From cell 5 of 0 to 10, a fair walk takes 25 steps.
  const Game line = game_of("grid states=11 dimensions=1 walls=0 choice-share=0");
  CHECK(exact_value_of(line) == Rational(1, 2));
  CHECK(std::abs(expected_steps(line).value() - 25) < 1e-6);
  // From 6 jobs to an overflow at 9, with departures half as likely: (1 - 2^-6) / (1 - 2^-9).
  CHECK(exact_value_of(game_of("queues states=10 queues=1 load=2")) == Rational(72, 73));
  // Each step leaves the only cluster with the leak, whatever is chosen.
  CHECK(std::abs(expected_steps(game_of("clusters states=50 clusters=1 leak=0.004")).value() -
                 250) < 1e-5);
}

TEST_CASE("the load is the ratio of arrivals to departures in every action") {
  const Game game = game_of("queues states=217 queues=3 load=3/4", 5);
  const auto jobs = [&](State state) {
    const auto lengths = game.valuation(state);
    return lengths[0] + lengths[1] + lengths[2];
  };
  int checked = 0;
  for (const State state : IndexRange{0, game.state_count() - 2}) {
    // A full queue may overflow, whose state says nothing of the jobs.
    if (std::ranges::max(game.valuation(state)) == 5) continue;
    for (const Action action : game.actions(state)) {
      std::map<int, Rational> by_change;
      for (const Transition transition : game.transitions(action))
        by_change[jobs(game.successor(transition)) - jobs(state)] += game.probability(transition);
      CHECK(by_change[1] == by_change[-1] * Rational(3, 4));
      ++checked;
    }
  }
  CHECK(checked > 200);
}

TEST_CASE("a game in Condon's form stops, and has no trivial part") {
  const Sandbox box;
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    Dice dice(seed);
    const auto states = dice.between(6, 40);
    const char* const averages = dice.pick({"0.01", "1/3", "0.9"});
    const std::string words = fmt::format("condon states={} average-share={} minimizer-share={}",
                                          states, averages, dice.pick({"0", "0.5", "1"}));
    CAPTURE(seed, words);
    const Game game = game_of(words, seed);
    StateSet inner = all_states(game);
    inner.erase(states - 1);
    inner.erase(states - 2);
    CHECK(naive_mecs(game, inner).empty());
    CHECK(naive_sccs(game).contains(inner));
    CHECK(naive_positive_states(game).size() == states - 1);
    CHECK(naive_almost_sure_states(game).size() == 1);
    for (const State state : inner) {
      StateSet arcs;
      for (const Action action : game.actions(state)) {
        for (const Transition transition : game.transitions(action)) {
          arcs.insert(game.successor(transition));
          CHECK(game.probability(transition) * 2 == game.actions(state).size());
        }
      }
      CHECK((arcs.size() == 2 && !arcs.contains(state)));
      CHECK((game.actions(state).size() == 1 || *arcs.rbegin() < states - 2));
    }
    CHECK(read_game(write_game(game, box / "g.ssg")[0]) == game);
  }
}

TEST_CASE("ssg takes no game, certificate or search that it cannot keep") {
  const Sandbox box;
  CHECK_CONTAINS(box.run("ssggen --preset random -o g.ssg").err, "transform --condon");
  CHECK_CONTAINS(box.run("ssggen --preset condon --rewards 1..2 -o g.ssg").err, "no rewards");
  CHECK_CONTAINS(box.run("ssggen --preset condon --certificate c.csv -o g.ssg").err,
                 "solve --certificate");
  CHECK_CONTAINS(box.run("ssggen search --against si --states 9 --steps 9 -o g.ssg").err,
                 "cannot hold");
  CHECK(box.list().empty());
  box.write("c.yaml",
            "formats: ssg\ntransform: condon\ngames: [{preset: [queues, condon], states: 20}]\n");
  CHECK_CONTAINS(box.run("ssggen corpus c.yaml -o c && ssggen test c --algorithm si").out, "2 ok");
}

TEST_CASE("each geometry comes as an MDP, as a chain, with rewards and under a condition") {
  const Sandbox box;
  for (const std::string preset : {"grid", "queues", "clusters", "condon"}) {
    for (const char* flags : {"--model-type mdp", "--model-type dtmc", "--rewards 1..9",
                              "--rewards 1..9 --objective F --model-type mdp",
                              "--require 'value<0.5 & expected_steps>5'"}) {
      CAPTURE(preset, flags);
      REQUIRE(box.run(fmt::format("ssggen --preset {} --states 100 --seed 2 {} -o g.prism", preset,
                                  flags))
                  .status == 0);
      const Json row = rows_of(box.run("ssggen analyze g.prism --hardness --json"))[0];
      CHECK(row.at("hardness") != "trivial");
      // The comment at its top makes it again.
      CHECK(box.run("eval \"$(head -1 g.prism | cut -d: -f2-) -o h.prism\" && cmp g.prism h.prism")
                .status == 0);
    }
  }
}

TEST_CASE("a grid's values and drawing speak in its coordinates, in every format") {
  const Sandbox box;
  for (const std::string file : {"g.prism", "g.tra", "g.umb"}) {
    CAPTURE(file);
    REQUIRE(box.run("ssggen --preset grid --states 49 --seed 1 -o " + file).status == 0);
    const std::string values = box.run("ssggen solve --values - " + file).out;
    CHECK_CONTAINS(values, ",x,y,lower,upper\n0,");
    CHECK(split(values, '\n')[1].find(",3,3,") != std::string::npos);
    CHECK(value_in(box.run("ssggen solve --json --property '<<1>> Pmax=? [ F y=6 ]' " + file)) ==
          value_in(box.run("ssggen solve --json " + file)));
  }
  CHECK_CONTAINS(box.run("ssggen convert g.prism --format dot -o -").out, "0 [pos=\"1.8,1.8!\"");
}

TEST_CASE("a bad parameter of a geometry is named") {
  for (const auto& [words, cause] : std::map<std::string, std::string>{
           {"grid dimensions=4", "--dimensions"},
           {"grid slip=1", "--slip"},
           {"grid holes=0.6", "--holes"},
           {"grid walls=-1", "--walls"},
           {"grid states=20 dimensions=3", "--dimensions 3 needs at least --states 27"},
           {"grid load=2", "--load has no meaning"},
           {"queues load=0", "--load"},
           {"queues queues=10", "--queues 10 needs at least --states 1025"},
           {"clusters leak=0", "--leak"},
           {"clusters clusters=999", "--clusters 999 needs at least --states 1001"},
           {"condon average-share=0", "--average-share"},
           {"condon states=5", "--states 6"},
           {"friedmann states=22", "--size 1, which is --states 23"},
           {"friedmann size=1M", "memory"}}) {
    CHECK_CONTAINS(message_of<UsageError>([text = words] { game_of(text); }), cause);
  }
}

TEST_CASE("a game is built to its greatest distance, and the twin of a grid is no expander") {
  CHECK(analyze(game_of("grid states=11 dimensions=1 walls=0"))["max_distance"] == 5);
  CHECK(analyze(game_of("ladder size=7"))["max_distance"] == 8);
  for (const double wanted : {6, 15, 60, 400, 2000}) {
    for (const std::string others : {"", ",biggest_scc_pct=90", ",mecs=20,unknown_pct=70"}) {
      CAPTURE(wanted, others);
      Recipe recipe("features");
      recipe.set("states", "5000")
          .set("features", fmt::format("max_distance={}{}", wanted, others));
      const double got = analyze(generate(recipe, 1).game)["max_distance"];
      CHECK((got <= 2 * wanted && wanted <= 2 * got));
    }
  }
  const Sandbox box;
  CHECK_CONTAINS(box.run("ssggen --features max_distance=100 --states 100").err,
                 "max_distance=99 would do");
  box.run(
      "ssggen --preset grid --states 10k --seed 1 -o g.tra; ssggen --like g.tra --seed 1 -o t.tra");
  const auto rows = rows_of(box.run("ssggen analyze g.tra t.tra --json"));
  CHECK(rows[0].at("max_distance") > 90);
  CHECK(std::abs(std::log2(rows[1].at("max_distance").get<double>() /
                           rows[0].at("max_distance").get<double>())) <= 1);
  CHECK_CONTAINS(box.run("ssggen analyze g.tra --csv | head -1").out,
                 ",property,constants,max_distance\n");
}

}  // namespace ssggen::test
