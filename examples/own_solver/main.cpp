// Tests a solver of one's own against ssggen, all in memory.
#include <ssggen/features.hpp>
#include <ssggen/generate.hpp>
#include <ssggen/solve.hpp>

#include <algorithm>
#include <iostream>

namespace {

double own_value(const ssggen::Game& game) {
  std::vector<double> values(game.state_count(), 0);
  for (int sweep = 0; sweep < 2000; ++sweep) {
    for (const ssggen::State state : game.states()) {
      const bool maximises = game.owner(state) == ssggen::Player::maximizer;
      double best = maximises ? 0 : 1;
      for (const ssggen::Action action : game.actions(state)) {
        double worth = 0;
        for (const ssggen::Transition transition : game.transitions(action)) {
          worth += game.probability(transition).get_d() * values[game.successor(transition)];
        }
        best = maximises ? std::max(best, worth) : std::min(best, worth);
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
  int failures = 0;
  for (std::uint64_t seed = 0; seed < 5; ++seed) {
    const ssggen::Game game = ssggen::generate(recipe, seed).game;
    const ssggen::Solution truth = ssggen::solve(game);
    const double own = own_value(game);
    const bool is_right = truth.lower - 1e-6 <= own && own <= truth.upper + 1e-6;
    std::cout << "seed " << seed << ": " << ssggen::analyze(game)["mecs"] << " MECs, value "
              << truth.value << (is_right ? ", ok\n" : ", WRONG: " + recipe.command(seed) + "\n");
    failures += is_right ? 0 : 1;
  }
  return failures;
}
