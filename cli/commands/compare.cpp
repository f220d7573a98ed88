#include "harness/commands/compare.hpp"

#include "cli/command.hpp"
#include "support/fail.hpp"

namespace ssggen::cli {
namespace {

constexpr const char* compare_example =
    "ssggen compare smoke --algorithms bvi,ovi --solver mine.yaml --latex paper --html times.html";

Exit run_compare(const Arguments& arguments, Console& console) {
  if (arguments.operands.empty() && !arguments.has("from"))
    fail<UsageError>("INPUT is missing, as in '{}'", compare_example);
  return compare_solvers(arguments, {{own_program(), "solve"}, own_program()}, console)
      .batch.status;
}

}  // namespace

Command compare_command() {
  return {
      "compare",
      "Time algorithms and outside solvers on sets of games, and make a paper's tables and plots",
      compare_example,
      {"INPUT", "Models, folders or CSV lists; with --from, further results", 0,
       Operands::any_number},
      Options{{"algorithms", "A,B,...",
               "Algorithms of 'ssggen solve', each with its options behind +, as in "
               "bvi+topological+deflate-every=100; with "
               "--from, the solvers to show"},
              {"skip-trivial", "",
               "Leave out the games whose value graph analysis (Prob0 and Prob1) decides"},
              json_option,
              csv_option,
              {"html", "FILE", "Write the tables and plots as one page"},
              {"latex", "DIR", "Write them for a paper, with booktabs and pgfplots"},
              {"plots", "DIR", "Write each plot as SVG"},
              {"metric", "M,...",
               "What they show: time (the default), seconds, solve_seconds, cpu_seconds, "
               "peak_megabytes, work, iterations, or a solver's own"},
              {"feature", "KEY,...",
               "The features or constants to plot it against (default unknown_states)"},
              {"from", "RESULTS", "Run nothing, and report on what --json or --csv has printed"},
              {"baseline", "RESULTS", "Say what has changed since these results"}} +
          running_options(),
      run_compare};
}

}  // namespace ssggen::cli
