// A program against what release 1.1 added to the headers. Run in a copy of files/, it printed
// program.txt.
#include <ssggen/certificate.hpp>
#include <ssggen/error.hpp>
#include <ssggen/formats.hpp>
#include <ssggen/generate.hpp>
#include <ssggen/solve.hpp>

#include <iostream>

namespace {

void show(const ssggen::Game& game) {
  ssggen::SolveOptions options;
  options.exact = true;
  options.certificate = true;
  options.every_state = true;
  const ssggen::Solution solution = ssggen::solve(game, options);
  std::cout << game.property() << "; " << static_cast<int>(game.objective()) << " "
            << game.initial_states().size() << " " << game.is_rounded() << "; "
            << game.state_reward(0) << " " << game.action_reward(0) << " '" << game.action_label(0)
            << "' " << game.variable_names().size() << "; " << solution.exact.value_or(-1) << " "
            << solution.values[1] << " " << solution.actions.size();
  if (solution.certificate) {
    std::cout << "; " << ssggen::verify_strategies(game, *solution.certificate).has_value() << " "
              << ssggen::proved_bounds(game, *solution.certificate).first.value_or(-1);
  }
  std::cout << "\n";
}

}  // namespace

int main() try {
  for (const char* name : {"reward.prism", "reward.tra", "reward.umb", "mdp.drn", "reach.drn"})
    show(ssggen::read_game(name));

  ssggen::ReadOptions reading;
  reading.constants = "N=4";
  reading.exact_guards = true;
  const std::vector<ssggen::Game> games = ssggen::read_games("shop.prism", {"all"}, reading);
  for (const ssggen::Game& game : games) show(game);

  ssggen::WriteOptions writing;
  writing.model_type = "mdp";
  writing.all_rewards = true;
  ssggen::write_game(games[0], "written.drn", writing);
  show(ssggen::read_game("written.drn"));

  ssggen::GameBuilder builder;
  const ssggen::State start = builder.add_state(ssggen::Player::minimizer);
  const ssggen::State goal = builder.add_target();
  builder.set_objective(ssggen::Objective::reward_f);
  builder.add_action(start, {{start, {2, 3}}, {goal, {1, 3}}}, 2);
  builder.set_reward(start, {1, 2});
  show(builder.build());

  // A recipe alone does not draw until the game has the preset's class.
  const ssggen::Game first_draw = ssggen::generate(ssggen::Recipe("hard"), 3).game;
  std::cout << first_draw.transition_count() << " " << ssggen::classify(first_draw).hardness
            << "\n";

  ssggen::Monitor monitor;
  monitor.is_cancelled = [] { return true; };
  std::cout << monitor.expired() << "\n";
} catch (const std::exception& error) {
  std::cerr << error.what() << "\n";
  return 1;
}
