// Single stages on the largest games, through the libraries.
#include <fmt/format.h>

#include <array>

#include "bench/measure.hpp"
#include "ssggen/features.hpp"
#include "ssggen/formats.hpp"
#include "ssggen/solve.hpp"
#include "support/files/scratch_folder.hpp"
#include "support/parallel.hpp"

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
             {"Work", "Seconds", "Times the bare loop", "Peak MB"});
  const auto report = [&](const std::string& work, double transitions, Sample sample) {
    print_row({work, figure(sample.seconds), figure(sample.seconds * baseline / transitions),
               figure(sample.peak_bytes / 1e6)});
  };
  double transitions = 0;
  const Sample generating = measure([&] {
    const Game game = generate(sized("random", 10'000'000), 1).game;
    transitions = game.transition_count();
    write_game(game, file);
  });
  report("generate random, 10M states", transitions, generating);
  const auto exported =
      write_game(generate(sized("random", 1'000'000), 1).game, scratch.path() / "game.tra")[0];
  const Sample reading = measure([&] { transitions = read_game(exported).transition_count(); });
  report("read random, 1M states, as .tra", transitions, reading);
  for (const std::string preset : {"tvi-chain", "bigmec", "mulmec"}) {
    const Game game = generate(sized(preset, 10'000'000), 1).game;
    report("analyse " + preset + ", 10M states", game.transition_count(),
           measure([&] { analyze(game); }));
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
  report_solving("scc-trees", "states", "10M");
}

}  // namespace ssggen::bench
