// Tests a solver of one's own against ssggen, all in memory.
#include <ssggen/features.hpp>
#include <ssggen/generate.hpp>
#include <ssggen/testing.hpp>

#include <algorithm>
#include <iostream>

namespace {

double own_value(const ssggen::Game& game) {
  std::vector<double> values(game.state_count(), 0);
  for (int iteration = 0; iteration < 2000; ++iteration) {
    for (const ssggen::State state : game.states()) {
      const bool maximises = game.owner(state) == ssggen::Player::maximizer;
      double best = maximises ? 0 : 1;
      for (const ssggen::Action action : game.actions(state)) {
        double action_value = 0;
        for (const ssggen::Transition transition : game.transitions(action)) {
          action_value += game.probability(transition).get_d() * values[game.successor(transition)];
        }
        best = maximises ? std::max(best, action_value) : std::min(best, action_value);
      }
      values[state] = game.is_target(state) ? 1 : best;
    }
  }
  return values[game.initial_state()];
}

}  // namespace

int main() {
  ssggen::Recipe recipe("randommec");
  recipe.set("states", "100").set("mecs", "4").set("sinks", "10%").set("targets", "10%");
  recipe.set("require", "value>0.1 & value<0.9");
  int failures = 0;
  for (std::uint64_t seed = 0; seed < 5; ++seed) {
    const ssggen::DrawnGame drawn = ssggen::draw_game(recipe, seed);
    const ssggen::TestResult result = ssggen::test_solver(own_value, drawn.made.game);
    std::cout << recipe.game_name(drawn.seed) << ": " << ssggen::analyze(drawn.made.game)["mecs"]
              << " MECs, value " << result.lower << ", " << result.verdict << "\n";
    failures += result.is_ok() ? 0 : 1;
  }
  // The fuzzer's games are harder: own_value forgets that a property may ask to avoid the targets.
  for (const ssggen::FuzzFailure& failure :
       ssggen::fuzz_solver(own_value, {.runs = 40, .without = {"large", "slow", "tiny-odds"}})) {
    std::cout << failure.result.verdict << " for " << failure.game.property()
              << ", shrunk to a game of size " << failure.game.state_count() << "\n";
  }
  return failures;
}
