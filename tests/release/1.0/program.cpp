// A user's program, written against the public headers of release 1.0. Never edit it.
#include <ssggen/certificate.hpp>
#include <ssggen/error.hpp>
#include <ssggen/features.hpp>
#include <ssggen/formats.hpp>
#include <ssggen/generate.hpp>
#include <ssggen/solve.hpp>
#include <ssggen/version.hpp>

#include <iostream>

namespace {

using namespace ssggen;

void print_game(const Game& game) {
  std::cout << game.state_count() << " " << game.action_count() << " " << game.transition_count()
            << " from " << game.initial_state() << (game.is_complemented() ? ", avoiding" : "");
  for (const State state : game.states()) {
    std::cout << "\n"
              << state << (game.owner(state) == Player::maximizer ? " max" : " min")
              << (game.is_target(state) ? " target" : "");
    for (const Action action : game.actions(state)) {
      std::cout << " |";
      for (const Transition transition : game.transitions(action))
        std::cout << " " << game.probability(transition) << ":" << game.successor(transition);
    }
  }
  std::cout << "\n";
}

void print_answers(const Game& game) {
  const Solution proved = solve(game, {"auto", std::nullopt, true, true});
  const Certificate& certificate = proved.certificate.value();
  const auto [lower, upper] = proved_answer(game, certificate);
  std::cout << proved.exact.value() << " " << lower << " " << upper << " "
            << verify(game, certificate).has_value() << " " << proved.sound << proved.converged;
  const Solution swept = solve(game, {.algorithm = "bvi",
                                      .epsilon = 1e-4,
                                      .gauss_seidel = true,
                                      .deflate_every = 2,
                                      .monitor = Monitor().limited_to(600)});
  std::cout << "; " << swept.value << " " << swept.iterations << " " << swept.counters[0].first;
  const Features features = analyze(game);
  std::cout << "; " << features["transitions"] << " " << features["sccs"] << " "
            << features.is_decided() << "; " << classify(game).hardness << "\n";
}

void build_by_hand() {
  GameBuilder builder;
  const State start = builder.add_state(Player::minimizer);
  const State sink = builder.add_sink();
  const State target = builder.add_target();
  builder.add_action(start, {{sink, {1, 3}}, {start, {1, 3}}, {target, {1, 3}}});
  builder.add_action(start, {{target, 1}});
  const Game game = builder.build(start);
  print_game(game);
  print_answers(game);
  const Certificate wrong{{0, 1}, {{1, 1, 0}, {0, 0, 0}, {1, 1, 0}}};
  const auto [state, rule] = verify(game, wrong, {}).value();
  std::cout << state << ": " << rule << "\n";
}

void read_and_write() {
  for (const char* property : {"1", "safe", "<<courier>> Pmax=? [ !late U \"home\" ]"}) {
    ReadOptions options;
    options.property = property;
    options.constants = "N=2";
    const Game game = read_game("courier.prism", options);
    print_game(game);
    print_answers(game);
    WriteOptions writing;
    writing.comments = {property};
    for (const auto& path : write_game(game, "copy.tra", writing)) std::cout << path << " ";
    std::cout << (read_game("copy.tra") == game) << "\n";
  }
}

void generate_from_preset() {
  Recipe recipe("preset.yaml");
  recipe.set("states", "30");
  std::cout << recipe.command(7) << "\n"
            << recipe.game_name(7) << " " << recipe.get("mecs") << "\n";
  print_game(generate(recipe, 7).game);
  const GeneratedGame planted = generate(Recipe("planted").set("states", "20"), 1);
  write_certificate(planted.certificate.value(), "planted.csv");
  std::cout << planted.value.value() << " "
            << verify(planted.game, read_certificate("planted.csv")).has_value() << "\n";
}

}  // namespace

int main() {
  try {
    build_by_hand();
    read_and_write();
    generate_from_preset();
    std::cout << version().substr(0, 2) << Features::keys().front() << "\n";
    read_game("absent.prism");
  } catch (const InputError& error) {
    std::cout << error.what() << "\n";
  } catch (const std::exception&) {
    return 1;
  }
}
