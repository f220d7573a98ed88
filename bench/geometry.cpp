// `auto` on games with a geometry: beside a random game, and beside the other algorithms.
#include <cmath>
#include <map>

#include "bench/measure.hpp"
#include "sets/instances.hpp"
#include "ssggen/solve.hpp"
#include "support/stopwatch.hpp"
#include "support/text.hpp"

namespace ssggen::bench {
namespace {

/// A preset and its settings.
const std::vector<std::string> variants = {
    "grid",
    "grid choice-share=0",
    "grid minimizer-share=0",
    "grid dimensions=3",
    "grid rewards=1..10",
    "grid choice-share=1 minimizer-share=1 holes=0 rewards=1..10 objective=F",
    "grid choice-share=1 minimizer-share=0 holes=0.15",
    "grid holes=0.05",
    "grid choice-share=1 holes=0.02",
    "grid choice-share=1",
    "grid dimensions=1",
    "queues",
    "queues choice-share=0",
    "queues minimizer-share=0",
    "queues queues=3",
    "queues load=0.8",
    "queues rewards=1..10 objective=F",
    "clusters",
    "clusters choice-share=0",
    "clusters minimizer-share=1",
    "clusters clusters=100",
    "clusters leak=0.000001",
    "clusters rewards=1..10"};

/// A million states take long, so only the presets without further settings are measured with them.
bool is_preset(const std::string& variant) { return variant.find(' ') == std::string::npos; }

Game game_of(const std::string& variant, std::uint64_t states) {
  const std::vector<std::string> words = split(variant, ' ');
  Recipe recipe = sized(words[0], states);
  for (const std::string& word : std::span(words).subspan(1)) {
    const std::vector<std::string> setting = split(word, '=');
    recipe.set(setting[0], setting[1]);
  }
  return generate(recipe, 1).game;
}

std::vector<ModelInstance> textbook_games() {
  const std::filesystem::path folder = SSGGEN_SOURCE_DIR "/tests/data/structured";
  return games_in_table(CsvTable(Source::read(folder / "games.csv"), "model"), folder, {});
}

/// The median; infinite if there is no answer within the limit.
double seconds_to_solve(const Game& game, SolveOptions options, double limit) {
  return median_run([&] {
           options.monitor = Monitor().limited_to(limit);
           const Stopwatch clock;
           return Sample{solve(game, options).converged ? clock.seconds() : HUGE_VAL, 0};
         })
      .seconds;
}

}  // namespace

void bench_geometry() {
  constexpr double most_times = 100;
  std::map<std::uint64_t, double> of_random;
  for (const std::uint64_t states : {10'000, 100'000, 1'000'000})
    of_random[states] = seconds_to_solve(game_of("random", states), {}, 1000);
  const auto ratio = [&](const Game& game, std::uint64_t states) {
    const double times =
        seconds_to_solve(game, {}, most_times * of_random[states]) / of_random[states];
    return std::isinf(times) ? "over " + figure(most_times) : figure(times);
  };
  print_head("`auto`'s time without reading, as a multiple of its time on `random`.",
             {"Game", "10,000 states", "100,000", "1,000,000"});
  print_row({"`random`, in seconds", figure(of_random[10'000]), figure(of_random[100'000]),
             figure(of_random[1'000'000])});
  for (const ModelInstance& instance : textbook_games()) {
    const Game game = read_game(instance.path, instance.options);
    std::vector<std::string> cells = {instance.name, "", "", ""};
    const std::size_t column = game.state_count() < 30'000    ? 0
                               : game.state_count() < 300'000 ? 1
                                                              : 2;
    cells[column + 1] = ratio(game, std::next(of_random.begin(), static_cast<int>(column))->first);
    print_row(cells);
  }
  for (const std::string& variant : variants) {
    std::vector<std::string> cells = {"`" + variant + "`"};
    for (const auto& [states, seconds] : of_random)
      cells.push_back(
          states < 1'000'000 || is_preset(variant) ? ratio(game_of(variant, states), states) : "");
    print_row(cells);
  }
}

void bench_race(const std::filesystem::path& list) {
  constexpr double epsilon = 1e-6;
  print_head(
      "`auto` against the fastest of `bvi`, `ovi` and `si`, at 1e-6 and without reading. They are "
      "stopped at its time.",
      {"Game", "`auto`, ms", "Faster than it", "Ratio"});
  const auto race = [&](const std::string& name, const Game& game) {
    const double own = seconds_to_solve(game, {.epsilon = epsilon}, 60);
    double best = std::min(own, 60.0);
    std::string winner;
    for (const std::string algorithm : {"bvi", "ovi", "si"}) {
      if (algorithm != "si" && game.objective() != Objective::reachability) continue;
      const double seconds =
          seconds_to_solve(game, {.algorithm = algorithm, .epsilon = epsilon}, best);
      if (seconds < best) winner = algorithm;
      best = std::min(best, seconds);
    }
    print_row({name, figure(1000 * own), winner, winner.empty() ? "" : figure(own / best)});
  };
  for (const std::vector<ModelInstance>& instances : {references(list, 0), textbook_games()}) {
    for (const ModelInstance& instance : instances)
      race(instance.name, read_game(instance.path, instance.options));
  }
  for (const std::string& variant : variants) race("`" + variant + "`", game_of(variant, 10'000));
}

}  // namespace ssggen::bench
