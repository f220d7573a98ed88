#include "harness/commands/analyze.hpp"

#include "cli/command.hpp"

namespace ssggen::cli {
namespace {

Exit run_analyze(const Arguments& arguments, Console& console) {
  return analyze_inputs(arguments, console).batch.status;
}

}  // namespace

Command analyze_command() {
  return {"analyze",
          "Report the structural features of games and sets of games",
          "ssggen analyze mine/ theirs.csv --html report.html",
          several_inputs,
          Options{json_option,
                  csv_option,
                  {"html", "FILE", "Write a report with plots, as one page"},
                  {"plots", "DIR", "Write each plot as SVG"},
                  {"by-folder", "", "Report each subfolder as a set of its own"},
                  {"sample", "N", "Take N instances of each set or subfolder, at random"},
                  {"seed", "N", "For --sample (default 0)"},
                  {"hardness", "", "Add each game's value, hardness, traits and expected steps"}} +
              input_options(),
          run_analyze};
}

}  // namespace ssggen::cli
