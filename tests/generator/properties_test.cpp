#include <fmt/format.h>

#include "core/graph_analysis/mecs.hpp"
#include "core/graph_analysis/qualitative.hpp"
#include "core/graph_analysis/sccs.hpp"
#include "generator/draw_settings.hpp"
#include "ssggen/error.hpp"
#include "tests/helpers/catch.hpp"
#include "tests/helpers/naive.hpp"
#include "tests/helpers/recipes.hpp"
#include "tests/helpers/small_games.hpp"

namespace ssggen::test {
namespace {

std::string range_from(Dice& dice, std::uint32_t least, std::uint32_t most) {
  const std::uint32_t low = dice.between(least, most);
  return fmt::format("{}..{}", low, low + dice.between(0, most));
}

std::string random_settings(const std::string& preset, Dice& dice) {
  std::string words = preset;
  const auto set = [&](const char* key, const auto& value) {
    words += fmt::format(" {}={}", key, value);
  };
  const auto maybe = [&](const char* key, const auto& value) {
    if (dice.between(0, 1) == 0) set(key, value);
  };
  set("states", dice.between(1, dice.pick({6, 30, 200})));
  maybe("minimizer-share", dice.pick({"0", "0.2", "0.9", "1"}));
  maybe("actions", range_from(dice, 0, 2));
  maybe("max-transitions", dice.between(1, 5));
  maybe("min-probability", dice.pick({"1", "0.5", "0.3", "1/3", "0.07", "0.01", "0.003", "1e-13"}));
  maybe("sinks", dice.pick({"0", "1", "3", "20%"}));
  maybe("targets", dice.pick({"1", "2", "10%"}));
  if (preset == "planted") {
    maybe("gap", dice.pick({"0", "0.02", "1e-12"}));
    maybe("tie-share", dice.pick({"0", "1"}));
    return words;
  }
  maybe("probabilistic-share", dice.pick({"0", "0.5"}));
  maybe("max-absorption", dice.pick({"0", "0.1", "1"}));
  maybe("exit-share", dice.pick({"0", "0.5", "1"}));
  if (preset == "randomtree") maybe("children", dice.between(1, 7));
  if (preset == "randomscc") maybe("scc-size", range_from(dice, 1, 9));
  if (preset == "randommec") maybe("mecs", dice.between(0, 6));
  if (preset == "randommec") maybe("mec-size", range_from(dice, 1, 5));
  return words;
}

void check_common_promises(const Recipe& recipe, const Game& game) {
  const DrawSettings settings(recipe);
  REQUIRE(game.state_count() == count_of(recipe, "states"));
  REQUIRE(reachable_states(game) == all_states(game));
  const Rational smallest = share_of(recipe, "min-probability");
  const auto most_transitions = count_of(recipe, "max-transitions");
  for (const State state : game.states()) {
    bool holds =
        !game.actions(state).empty() && game.is_target(state) == settings.targets.contains(state);
    for (const Action action : game.actions(state)) {
      Rational total;
      for (const Transition transition : game.transitions(action)) {
        total += game.probability(transition);
        holds &= game.probability(transition) >= smallest;
        holds &= settings.inner.contains(state) || game.successor(transition) == state;
      }
      holds &= total == 1 && game.transitions(action).size() <= most_transitions;
    }
    if (!holds) FAIL("state " << state << " breaks a promise");
  }
}

template <class Check>
void for_random_parameters(const std::string& preset, Check check_guideline) {
  constexpr int rounds = 1500;
  int accepted = 0;
  for (std::uint64_t seed = 0; seed < rounds; ++seed) {
    Dice dice(seed);
    const std::string words = random_settings(preset, dice);
    CAPTURE(seed, words);
    const Recipe recipe = recipe_of(words);
    if (!message_of<UsageError>([&] { recipe.check(); }).empty()) continue;
    ++accepted;
    const Game game = generate(recipe, seed).game;
    check_common_promises(recipe, game);
    REQUIRE(game == generate(recipe, seed).game);
    check_guideline(recipe, game);
  }
  CHECK(accepted > rounds / 5);
}

}  // namespace

TEST_CASE("every random game keeps the common promises") {
  for (const char* preset : {"random", "paper-random", "algorithm3", "planted"}) {
    for_random_parameters(preset, [](const Recipe&, const Game&) {});
  }
}

TEST_CASE("inner tree nodes have k actions, each towards its child") {
  for_random_parameters("randomtree", [](const Recipe& recipe, const Game& game) {
    const auto k = static_cast<std::uint32_t>(count_of(recipe, "children"));
    const IndexRange inner = DrawSettings(recipe).inner;
    for (State child = 1; child < game.state_count() && inner.contains((child - 1) / k); ++child) {
      const IndexRange actions = game.actions((child - 1) / k);
      REQUIRE(actions.size() == k);
      const auto next = game.data().graph.successors_of(actions.first + (child - 1) % k);
      REQUIRE(std::count(next.begin(), next.end(), child) == 1);
    }
  });
}

TEST_CASE("every SCC has a size in range") {
  for_random_parameters("randomscc", [](const Recipe& recipe, const Game& game) {
    const CountRange sizes = range_of(recipe, "scc-size");
    const IndexRange inner = DrawSettings(recipe).inner;
    const StateGroups sccs = find_sccs(game.data().graph, {});
    for (const auto scc : sccs.groups()) {
      if (!inner.contains(sccs[scc].front())) continue;
      REQUIRE((sizes.low <= sccs[scc].size() && sccs[scc].size() <= sizes.high));
    }
  });
}

TEST_CASE("MECs have the number and sizes asked for, and both players") {
  for_random_parameters("randommec", [](const Recipe& recipe, const Game& game) {
    const Graph& graph = game.data().graph;
    const Predecessors predecessors(graph);
    const auto unknown = analyze_graph(game.data(), predecessors, {}).unknown_states();
    REQUIRE(unknown.size() == DrawSettings(recipe).inner.size());
    const StateGroups mecs = find_mecs(graph, predecessors, unknown, {});
    const bool had_to_yield = is_percentage(recipe, "mecs") && unknown.size() < 3;
    if (!had_to_yield) REQUIRE(mecs.count() == amount_of(recipe, "mecs"));
    const CountRange sizes = range_of(recipe, "mec-size");
    for (const auto mec : mecs.groups()) {
      REQUIRE((sizes.low <= mecs[mec].size() && mecs[mec].size() <= sizes.high));
      std::set<Player> players;
      for (const State state : mecs[mec]) players.insert(game.owner(state));
      if (mecs[mec].size() > 1 && recipe.get("minimizer-share") != "0")
        REQUIRE(players.size() == 2);
    }
  });
}

TEST_CASE("the presets work at every small size") {
  for (const std::string preset : {"random", "randomtree", "randomscc", "randommec", "planted"}) {
    const bool needs_a_sink = preset == "randommec" || preset == "planted";
    for (std::uint32_t states = needs_a_sink ? 3 : 1; states < 300; ++states) {
      CAPTURE(preset, states);
      const Recipe recipe = recipe_of(fmt::format("{} states={}", preset, states));
      check_common_promises(recipe, generate(recipe, states).game);
    }
  }
}

TEST_CASE("algorithm3 shows the paper's FillAction statistics") {
  const Game game = game_of("algorithm3 states=50000");
  std::vector<double> share(1001);
  for (const Action action : IndexRange{0, game.action_count()}) {
    share[game.transitions(action).size()] += 1.0 / game.action_count();
  }
  CHECK(std::abs(share[2] - 1.0 / 2) < 0.01);
  CHECK(std::abs(share[3] - 1.0 / 3) < 0.01);
  CHECK(std::abs(share[4] - 1.0 / 8) < 0.01);
}

TEST_CASE("the families have their closed-form values and the largest size that fits") {
  for (const std::string family : {"haddad-monmege", "bigmec", "mulmec", "tvi-chain", "ovi-chain",
                                   "slow-chain", "scc-trees sccs=2"}) {
    for (std::uint32_t states = 5; states <= 10; ++states) {
      CAPTURE(family, states);
      const GeneratedGame made =
          generate(recipe_of(fmt::format("{} states={}", family, states)), 0);
      CHECK(made.value == brute_force_values(made.game)[0]);
      CHECK(reachable_states(made.game) == all_states(made.game));
      CHECK((made.game.state_count() <= states && made.game.state_count() + 3 > states));
    }
  }
}

}  // namespace ssggen::test
