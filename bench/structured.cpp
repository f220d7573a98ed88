// Making the guidelines with a geometry, beside `random`, and Friedmann's counter.
#include <span>

#include "bench/measure.hpp"
#include "ssggen/solve.hpp"
#include "support/files/scratch_folder.hpp"
#include "support/stopwatch.hpp"
#include "support/text.hpp"

namespace ssggen::bench {
namespace {

const std::vector<std::string> geometry_presets = {"random", "grid", "queues", "clusters",
                                                   "condon"};

void print_ratios(const std::string& name, const std::function<void(const std::string&)>& work) {
  std::vector<std::function<Sample()>> works;
  works.reserve(geometry_presets.size());
  for (const std::string& preset : geometry_presets) {
    works.emplace_back([&] {
      const Stopwatch clock;
      work(preset);
      return Sample{clock.seconds(), 0};
    });
  }
  const std::vector<Sample> medians = medians_of_each(works);
  std::vector<std::string> cells = {name, figure(medians[0].seconds)};
  for (const Sample own : std::span(medians).subspan(1))
    cells.push_back(figure(own.seconds / medians[0].seconds));
  print_row(cells);
}

}  // namespace

void bench_structured() {
  const ScratchFolder scratch;
  print_head("Each guideline's time as a multiple of `random`'s; medians of 5 runs.",
             {"Work", "`random`, s", "`grid`", "`queues`", "`clusters`", "`condon`"});
  for (const std::uint64_t states : {1'000'000, 4'000'000}) {
    print_ratios("Making " + with_commas(states) + " states in memory",
                 [&](const std::string& preset) { generate(sized(preset, states), 1); });
  }
  for (const std::string file : {"g.prism", "g.tra"}) {
    print_ratios("Making 1,000,000 states as `" + file + "`", [&](const std::string& preset) {
      run_command(
          {"--preset", preset, "--states", "1M", "--seed", "1", "-o", scratch.path() / file}, 2);
    });
  }
}

void bench_friedmann() {
  print_head("`si --start first --exact` on `friedmann`, once each.",
             {"Size", "States", "Rounds", "Seconds", "Times the size before"});
  double before = 0;
  for (const char* size : {"7", "8", "9", "10"}) {
    const Game game = generate(Recipe("friedmann").set("size", size), 0).game;
    const Stopwatch clock;
    const Solution solution = solve(game, {.algorithm = "si", .exact = true, .start = "first"});
    const double seconds = clock.seconds();
    print_row({size, std::to_string(game.state_count()), with_commas(solution.iterations),
               figure(seconds), before > 0 ? figure(seconds / before) : ""});
    before = seconds;
  }
}

}  // namespace ssggen::bench
