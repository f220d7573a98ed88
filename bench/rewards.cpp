// Each arena with rewards, beside its reachability game.
#include "bench/measure.hpp"
#include "support/files/scratch_folder.hpp"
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

}  // namespace ssggen::bench
