#include <fmt/format.h>

#include "corpus/likeness.hpp"
#include "ssggen/error.hpp"
#include "ssggen/solve.hpp"
#include "tests/helpers/catch.hpp"
#include "tests/helpers/naive.hpp"
#include "tests/helpers/recipes.hpp"
#include "tests/helpers/small_games.hpp"
#include "transform/editable_game.hpp"

namespace ssggen::test {
namespace {

Game tailored(const std::string& features, std::uint64_t states, std::uint64_t seed = 0) {
  return generate(Recipe().set("states", std::to_string(states)).set("features", features), seed)
      .game;
}

void check_met(const std::string& request, const Game& game) {
  const Features features = analyze(game);
  for (const std::string& entry : split(request, ',')) {
    const std::vector<std::string> sides = split(entry, '=');
    const double asked = std::stod(sides[1]);
    CAPTURE(entry, features[sides[0]]);
    CHECK(std::abs(features[sides[0]] - asked) <= (sides[0].ends_with("_pct") ? 2 : asked / 20));
  }
}

/// Feasible, since this game has them.
std::string some_features_of(const Game& game, Dice& dice) {
  const Features features = analyze(game);
  const std::uint32_t one_in = dice.pick({1, 2, 4});
  std::vector<std::string> entries = {fmt::format("unknown_pct={}", features["unknown_pct"])};
  for (const char* key :
       {"sinks_pct", "min_states_pct", "max_actions", "avg_actions", "probabilistic_actions_pct",
        "max_transitions", "avg_transitions", "smallest_probability", "mecs", "biggest_mec_pct",
        "avg_mec_pct", "sccs", "biggest_scc_pct", "scc_depth", "nonsingleton_sccs",
        "avg_nonsingleton_scc_pct"}) {
    if (dice.between(1, one_in) == 1) entries.push_back(fmt::format("{}={}", key, features[key]));
  }
  return join(entries, ",");
}

/// Each feature lies well within what those before it allow.
std::string roomy_request(Dice& dice) {
  const std::uint32_t unknown = dice.between(10, 90);
  const std::uint32_t coins = dice.between(15, 95);
  const std::uint32_t widest = dice.between(3, 12);
  const std::uint32_t scc = dice.between(0, unknown);
  const std::uint32_t sinks = dice.between(1, 99 - unknown);
  const std::uint32_t minimizer = dice.between(10, 85);
  const double actions = dice.between(13, 40) / 10.0;
  const double further = 1 + (widest - 2) * dice.between(1, 7) / 10.0;
  const std::uint32_t mec = dice.between(0, scc / 2);
  const std::uint32_t depth = dice.between(10, dice.pick({50, 500}));
  return fmt::format(
      "unknown_pct={},sinks_pct={},min_states_pct={},avg_actions={},probabilistic_actions_pct={},"
      "max_transitions={},avg_transitions={},smallest_probability={},biggest_scc_pct={},biggest_"
      "mec_pct={},scc_depth={}",
      unknown, sinks, minimizer, actions, coins, widest, 1 + coins / 100.0 * further,
      dice.pick({"0.05", "0.003", "1e-7"}), std::max(0.01, 1.0 * scc), mec, depth);
}

/// The value if this player took the other's side.
double value_without(const Game& game, Player player) {
  EditableGame changed = EditableGame::of(game);
  for (EditableGame::Node& node : changed.nodes)
    node.owner = player == Player::maximizer ? Player::minimizer : Player::maximizer;
  return solve(changed.to_game()).value;
}

}  // namespace

TEST_CASE("a random request is met, and gives a game that both players shape") {
  for (std::uint64_t seed = 0; seed < 30; ++seed) {
    Dice dice(seed);
    const std::string request = roomy_request(dice);
    CAPTURE(seed, request);
    const Game game = tailored(request, 10'000, seed);
    REQUIRE(game.state_count() == 10'000);
    check_met(request, game);
    CHECK(reachable_states(game).size() == 10'000);
    const Solution solution = solve(game);
    CHECK(value_without(game, Player::maximizer) < solution.lower);
    CHECK(value_without(game, Player::minimizer) > solution.upper);
  }
}

TEST_CASE("the features of another generator's game are met") {
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    Dice dice(seed);
    const std::string preset = dice.pick({"random", "randomscc", "randomtree", "randommec",
                                          "planted", "easy", "bigmec", "mulmec", "tvi-chain"});
    const Game model = game_of(preset + " states=10010", seed);
    const std::string request = some_features_of(model, dice);
    CAPTURE(seed, preset, request);
    check_met(request, tailored(request, model.state_count(), seed));
  }
}

TEST_CASE("no game's own features are refused, however small it is") {
  for (std::uint64_t seed = 0; seed < 400; ++seed) {
    Dice dice(seed);
    EditableGame model = EditableGame::of(small_game(seed, 12));
    model.keep_reached_from({model.initial});
    const Game game = model.to_game();
    const std::string request = some_features_of(game, dice);
    CAPTURE(seed, request);
    const Game made = tailored(request, game.state_count(), seed);
    CHECK(made.state_count() == game.state_count());
    const Features features = analyze(made);
    CHECK(features.is_decided() == (features["unknown_states"] == 0));
  }
}

TEST_CASE("the textbook algorithms agree on the structure of a tailored game") {
  const Game game = tailored("unknown_states=60,sink_states=30,mecs=4,nonsingleton_sccs=5", 120);
  const std::set<State> positive = naive_positive_states(game);
  const std::set<State> sure = naive_almost_sure_states(game);
  std::set<State> unknown;
  std::ranges::set_difference(positive, sure, std::inserter(unknown, unknown.end()));
  CHECK(unknown.size() == 60);
  CHECK(sure.size() == 30);
  CHECK(naive_mecs(game, unknown).size() == 4);
  CHECK(std::ranges::count_if(naive_sccs(game), [](const auto& scc) { return scc.size() > 1; }) ==
        5);
}

TEST_CASE("few decided states of a realistic game are absorbing") {
  const EditableGame game = EditableGame::of(game_of("realistic states=10000"));
  std::uint32_t ends = 0;
  for (const State state : game.states())
    ends += game.is_absorbing(state) || game.nodes[state].is_target ? 1 : 0;
  CHECK(ends < 100);
}

TEST_CASE("a request that contradicts itself names the features that clash, and no others") {
  for (const auto& [request, clash] : std::initializer_list<std::pair<const char*, const char*>>{
           {"unknown_pct=70,sinks_pct=40,mecs=3", "sinks_pct=40 and unknown_pct=70 clash"},
           {"avg_actions=5,max_actions=3,mecs=3", "max_actions=3 and avg_actions=5 clash"},
           {"unknown_pct=30,probabilistic_actions_pct=0",
            "unknown_pct=30 and probabilistic_actions_pct=0 clash"},
           {"max_transitions=5,smallest_probability=0.3",
            "max_transitions=5 and smallest_probability=0.3 clash"},
           {"biggest_scc_pct=5,biggest_mec_pct=20",
            "biggest_mec_pct=20 and biggest_scc_pct=5 clash"},
           {"sccs=10,scc_depth=20,sinks_pct=5", "sccs=10 and scc_depth=20 clash"}}) {
    const std::string asked = request;
    CHECK(message_of<UsageError>([&] { tailored(asked, 10'000); }).starts_with(clash));
  }
}

TEST_CASE("a twin of any size keeps the shares and means of its model") {
  for (const char* words :
       {"randomscc states=3000", "randommec states=2000", "realistic states=50000"}) {
    const Features model = analyze(game_of(words));
    const Features twin = analyze(tailored(request_like(model, 20'000).text(), 20'000));
    for (const char* key : {"sinks_pct", "unknown_pct", "min_states_pct",
                            "probabilistic_actions_pct", "biggest_scc_pct", "biggest_mec_pct"}) {
      CAPTURE(words, key);
      CHECK(std::abs(twin[key] - model[key]) <= 5);
    }
    for (const char* key : {"avg_actions", "avg_transitions"}) {
      CAPTURE(words, key);
      CHECK(std::abs(twin[key] / model[key] - 1) <= 0.1);
    }
  }
}

}  // namespace ssggen::test
