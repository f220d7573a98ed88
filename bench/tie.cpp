// Each algorithm against itself as an outside solver. A ratio far from 1 is a bias of `compare`.
#include "bench/measure.hpp"
#include "harness/results/saved_rows.hpp"
#include "harness/running/process.hpp"
#include "harness/solvers/shell_line.hpp"
#include "solver/algorithms.hpp"
#include "support/files/scratch_folder.hpp"
#include "support/statistics.hpp"

namespace ssggen::bench {
namespace {

/// The geometric mean over the games that both solve, of our time to the outside solver's.
std::string ratio_to_itself(const std::string& games, const std::string& algorithm,
                            const std::string& model) {
  const std::string itself =
      shell_line({built_program(), "solve", "--threads=1", "--algorithm=" + algorithm, model});
  const ProcessResult compared =
      run_process({built_program(), "compare", games, "--algorithms", algorithm, "--solver", itself,
                   "--repeat=21", "--threads=1", "--tolerance=0.01", "--json", "--journal",
                   games + "/runs.journal"},
                  {.seconds = 1200});
  std::filesystem::remove(games + "/runs.journal");
  const std::vector<RunRow> rows = saved_rows_in(Source("compare", compared.output));
  std::vector<double> ratios;
  for (std::size_t ours = 0; ours + 1 < rows.size(); ours += 2) {
    if (rows[ours].run.is_solved() && rows[ours + 1].run.is_solved())
      ratios.push_back(rows[ours].run.seconds() / rows[ours + 1].run.seconds());
  }
  return ratios.empty() ? "unsolved" : fmt::format("{:.2f}", geometric_mean(ratios));
}

}  // namespace

void bench_tie() {
  const ScratchFolder scratch;
  const std::string games = scratch.path() / "games";
  for (const char* size : {"100", "1000", "3000"}) {
    run_command({"--preset", "randomscc", "--states", size, "--seed", "1", "-o", games + "/"}, 1);
  }
  print_head(
      "An algorithm's time over its own as an outside solver; medians of 21 runs, on 3 games.",
      {"Algorithm", "It takes the PRISM source", "It takes a `.tra`"});
  for (const Algorithm& algorithm : algorithms()) {
    const std::string name(algorithm.name);
    print_row({name, ratio_to_itself(games, name, "{model}"),
               ratio_to_itself(games, name, "{stem}.tra")});
  }
}

}  // namespace ssggen::bench
