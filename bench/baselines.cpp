#include <fmt/format.h>

#include <algorithm>
#include <fstream>
#include <random>

#include "bench/measure.hpp"
#include "core/game_data.hpp"

namespace ssggen::bench {

double bare_printing_rate(const std::filesystem::path& file) {
  constexpr int transitions = 5'000'000;
  const Sample sample = measure([&] {
    std::mt19937_64 random(1);
    std::ofstream out(file);
    fmt::memory_buffer text;
    for (int index = 1; index <= transitions; ++index) {
      const auto weight = random() % 1000;
      fmt::format_to(fmt::appender(text), "0.{}:(s'={}) + ", weight, random() % 1'000'000);
      if (index % 4000 != 0) continue;
      out.write(text.data(), std::ssize(text));
      text.clear();
    }
  });
  return transitions / sample.seconds;
}

double plain_iteration_rate(const Game& game) {
  const GameData& data = game.data();
  const Graph& graph = data.graph;
  std::vector<double> probabilities;
  for (const Transition transition : IndexRange{0, game.transition_count()})
    probabilities.push_back(game.probability(transition).get_d());
  std::vector<double> values(data.property.targets.begin(), data.property.targets.end());
  std::vector<double> next = values;
  const std::uint32_t iterations = 1 + 100'000'000 / game.transition_count();
  const Sample sample = measure([&] {
    for (std::uint32_t done = 0; done < iterations; ++done) {
      for (const State state : graph.states()) {
        const bool maximises = data.is_maximizer(state);
        double best = maximises ? 0 : 1;
        for (const Action action : graph.actions(state)) {
          double sum = 0;
          for (const Transition transition : graph.transitions(action))
            sum += probabilities[transition] * values[graph.successors[transition]];
          best = maximises ? std::max(best, sum) : std::min(best, sum);
        }
        next[state] = best;
      }
      values.swap(next);
    }
  });
  return 1.0 * iterations * game.transition_count() / sample.seconds;
}

}  // namespace ssggen::bench
