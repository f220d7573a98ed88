// Games that are built to features, and games that are searched for.
#include "bench/measure.hpp"
#include "harness/searching/evolution.hpp"
#include "support/record.hpp"
#include "support/text.hpp"

namespace ssggen::bench {
namespace {

constexpr double search_seconds = 60;

struct Speed {
  Sample sample;
  double transitions = 0;
};

Speed speed_of(Recipe recipe, std::uint64_t states) {
  recipe.set("states", std::to_string(states));
  Speed speed;
  speed.sample = measure([&] { speed.transitions = generate(recipe, 1).game.transition_count(); });
  return speed;
}

}  // namespace

void bench_features() {
  constexpr std::uint64_t states = 1'000'000;
  print_head("Making a game of 1,000,000 states in memory.",
             {"Game", "Transitions", "Seconds", "Times `random`'s", "Growth from 100,000 states",
              "Peak MB"});
  const Speed baseline = speed_of(Recipe("random"), states);
  const auto report = [&](const std::string& name, const Recipe& recipe) {
    const Speed small = speed_of(recipe, states / 10);
    const auto [sample, transitions] = speed_of(recipe, states);
    print_row({"`" + name + "`", with_commas(static_cast<std::uint64_t>(transitions)),
               figure(sample.seconds), figure(sample.seconds / baseline.sample.seconds),
               figure(sample.seconds / small.sample.seconds), figure(sample.peak_bytes / 1e6)});
  };
  for (const char* preset : {"random", "features", "realistic"}) report(preset, Recipe(preset));
  for (const char* features :
       {"unknown_pct=98,biggest_scc_pct=98,avg_actions=2,avg_transitions=2.9",
        "nonsingleton_sccs=0,scc_depth=50000", "mecs=5000,unknown_pct=80"})
    report(features, Recipe("features").set("features", features));
}

void bench_search() {
  struct Task {
    std::string against;
    GameLimits limits;
  };
  print_head(
      "Searches of 60 s from a random start, with two actions and two successors at most.",
      {"Against", "States", "Smallest probability", "Steps", "First score", "Best score", "Ratio"});
  for (const auto& [against, limits] :
       {Task{"bvi", {21, 2, 2, {1, 2}}}, Task{"si", {40, 2, 2, {1, 10}}},
        Task{"ovi/bvi", {21, 2, 2, {1, 2}}}, Task{"bvi/ovi", {21, 2, 2, {1, 2}}}}) {
    const SearchResult found = evolve(random_start(limits, 0), AlgorithmScorer(against),
                                      {.limits = limits, .seconds = search_seconds});
    print_row({"`" + against + "`", std::to_string(limits.states), limits.min_probability.get_str(),
               with_commas(found.steps), short_number(found.start_score), short_number(found.score),
               short_number(found.score / found.start_score)});
  }
}

}  // namespace ssggen::bench
