// Each arena with rewards, beside its reachability game; and a discount near 1 beside a usual one.
#include "bench/measure.hpp"
#include "ssggen/solve.hpp"
#include "support/files/scratch_folder.hpp"
#include "support/stopwatch.hpp"
#include "support/text.hpp"

namespace ssggen::bench {

void bench_rewards() {
  const ScratchFolder scratch;
  print_head(
      "`ssggen solve` on a `.prism` file with `--rewards 1..10`, as a multiple of the same arena's "
      "time without.",
      {"Preset", "States", "Reachability, s", "`Fc`", "`F`", "`F`, 30% without reward"});
  for (const std::string states : {"10k", "1M"}) {
    for (const std::string preset :
         {"random", "randommec", "randomscc", "randomtree", "planted", "realistic"}) {
      const auto solving = [&](const char* name, const std::string& flags) {
        const std::filesystem::path file = scratch.path() / name;
        std::vector<std::string> words = split(trim("--seed 1 --force " + flags), ' ');
        words.insert(words.end(), {"--preset", preset, "--states", states, "-o", file});
        run_command(words, 2);
        return [file] { return run_command({"solve", file}, 2); };
      };
      const auto [plain, total, until, sparse] = medians_in_turns(
          solving("plain.prism", ""), solving("total.prism", "--rewards 1..10"),
          solving("until.prism", "--rewards 1..10 --objective F"),
          solving("sparse.prism", "--rewards 1..10 --objective F --zero-reward-share 0.3"));
      print_row({preset, states, figure(plain.seconds), figure(total.seconds / plain.seconds),
                 figure(until.seconds / plain.seconds), figure(sparse.seconds / plain.seconds)});
    }
  }
}

void bench_discount() {
  const ScratchFolder scratch;
  print_head(
      "`ssggen solve` on `random` with 100,000 states, from a `.prism` file.",
      {"Rewards", "Discount 0.9, s", "Discount 0.999999, s", "Ratio", "Ratio without reading"});
  for (const std::string rewards : {"1..10", "-10..-1", "-5..5"}) {
    const auto written = [&](const std::string& discount) {
      std::filesystem::path file = scratch.path() / (discount + ".prism");
      run_command({"--preset", "random", "--states", "100k", "--seed", "1", "--rewards", rewards,
                   "--discount", discount, "--force", "-o", file},
                  2);
      return file;
    };
    const auto solving = [](const std::filesystem::path& file) {
      return [file] { return run_command({"solve", file}, 2); };
    };
    const auto solving_alone = [](const std::filesystem::path& file) {
      return [game = read_game(file)] {
        const Stopwatch clock;
        solve(game);
        return Sample{clock.seconds(), 0};
      };
    };
    const std::filesystem::path near = written("0.9");
    const std::filesystem::path far = written("0.999999");
    const auto [low, high, low_alone, high_alone] =
        medians_in_turns(solving(near), solving(far), solving_alone(near), solving_alone(far));
    print_row({rewards, figure(low.seconds), figure(high.seconds),
               figure(high.seconds / low.seconds), figure(high_alone.seconds / low_alone.seconds)});
  }
}

}  // namespace ssggen::bench
