// Single stages on the largest games, through the libraries.
#include <fmt/core.h>

#include <array>

#include "bench/measure.hpp"
#include "ssggen/features.hpp"
#include "ssggen/formats.hpp"
#include "ssggen/solve.hpp"
#include "support/parallel.hpp"
#include "support/scratch_folder.hpp"

namespace ssggen::bench {
namespace {

void solve_fully(const Game& game, bool exact) {
  SolveOptions options;
  options.exact = exact;
  if (!solve(game, options).converged) fail<Error>("a game was not solved");
}

}  // namespace

void bench_large() {
  const ScratchFolder scratch;
  const auto file = scratch.path() / "game.prism";
  const double baseline = bare_printing_rate(file);
  print_head(fmt::format("Large games. The bare loop prints {} million transitions a second.",
                         figure(baseline / 1e6)),
             {"Work", "Seconds", "Times the bare loop", "Peak MB", "Remark"});
  const auto report = [&](const std::string& work, double transitions, Sample sample,
                          const std::string& remark = "") {
    print_row({work, figure(sample.seconds), figure(sample.seconds * baseline / transitions),
               figure(sample.peak_bytes / 1e6), remark});
  };
  for (const auto& [preset, states] : {std::pair("random", 1),
                                       {"randomtree", 1},
                                       {"randomscc", 1},
                                       {"randommec", 1},
                                       {"planted", 1},
                                       {"random", 10}}) {
    const Recipe recipe = sized(preset, states * 1'000'000);
    double transitions = 0;
    const Sample sample = measure([&] {
      const Game game = generate(recipe, 1).game;
      transitions = game.transition_count();
      write_game(game, file);
    });
    report(
        fmt::format("generate {}, {}M states", preset, states), transitions, sample,
        fmt::format("{}M transitions/s, {} bytes each", figure(transitions / sample.seconds / 1e6),
                    figure(sample.peak_bytes / transitions)));
  }
  {
    const Game game = generate(sized("random", 1'000'000), 1).game;
    for (const std::string name : {"game.prism", "game.tra"}) {
      const auto path = write_game(game, scratch.path() / name)[0];
      const Sample sample = measure([&] { read_game(path); });
      report("read random, 1M states, as " + name.substr(4), game.transition_count(), sample,
             figure(static_cast<double>(file_size(path)) / sample.seconds / 1e6) + " MB/s");
    }
    report("analyse random, 1M states", game.transition_count(), measure([&] { analyze(game); }));
  }
  for (const std::string preset : {"tvi-chain", "bigmec", "mulmec"}) {
    const Game small = generate(sized(preset, 1'000'000), 1).game;
    const Game large = generate(sized(preset, 10'000'000), 1).game;
    const Sample sample = measure([&] { analyze(large); });
    report("analyse " + preset + ", 10M states", large.transition_count(), sample,
           "×" + figure(sample.seconds / measure([&] { analyze(small); }).seconds) + " from 1M");
  }
  const auto report_solving = [&](const std::string& preset, const char* key, const char* size,
                                  bool exact = false) {
    const Game game = generate(Recipe(preset).set(key, size), 1).game;
    report(fmt::format("solve {}, {} {}{}", preset, key, size, exact ? ", exact" : ""),
           game.transition_count(), measure([&] { solve_fully(game, exact); }));
  };
  report_solving("mulmec", "size", "25,000");
  report_solving("bigmec", "size", "25,000");
  report_solving("haddad-monmege", "size", "1,000", true);
  report_solving("random", "states", "1,020", true);
  report_solving("random", "states", "1M");
  report_solving("scc-trees", "states", "10M");
}

}  // namespace ssggen::bench
