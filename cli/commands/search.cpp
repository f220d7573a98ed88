#include "harness/commands/search.hpp"

#include "cli/command.hpp"
#include "cli/signals.hpp"
#include "harness/commands/listing.hpp"
#include "support/fail.hpp"

namespace ssggen::cli {
namespace {

bool takes_any_game(const Format& format) { return format.is_written() && format.holds_any_game; }

Exit run_search(const Arguments& arguments, Console& console) {
  if (arguments.required("output") == "-" && arguments.has("json"))
    fail<UsageError>("--json and -o - would share standard output; name a file");
  GameSearch search(arguments, console);
  if (!arguments.has("steps") && !arguments.has("seconds"))
    console.note("searching until Ctrl-C; --steps or --seconds sets a limit");
  const GentleStop stop;
  const FoundGame found = search.run();
  if (!found.has_score) {
    console.error(fmt::format("ssggen: {}, so that game is written", found.summary));
  } else if (!arguments.has("json")) {
    console.note(found.summary);
  }
  console.print(arguments.has("json") ? json_line(found.record) : listing_of(found.files));
  return found.has_score ? Exit::done : Exit::negative_finding;
}

}  // namespace

Command search_command() {
  return {
      "search",
      "Evolve a game that is as hard as possible for one algorithm or solver",
      "ssggen search --against bvi --states 21 --min-probability 1/2 --seconds 20 -o hard.prism",
      {},
      Options{
          {"against", "A|A/B",
           "An algorithm, such as bvi+topological, scored by its iterations; or the ratio of two"},
          {"solver", "NAME|FILE.yaml|COMMAND", "An outside solver, as for 'ssggen test'"},
          {"score", "REGEX", "Where it prints its score; by default the last number counts"},
          {"solver-format", "F",
           "What it is given: " + formats_that(&Format::serves_solvers) + "; by default explicit"},
          {"states", "N", "Exact number of states"},
          {"min-probability", "P", "Smallest probability allowed (default 0.1)"},
          {"max-transitions", "K", "Most successors of an action (default 2)"},
          {"max-actions", "K", "Most actions of a state (default 2)"},
          {"from", "MODEL", "Start from this game, whose size and limits are then the defaults"},
          {"seed", "N", "With --steps, the same seed gives the same game (default 0)"},
          {"steps", "N", "Stop after trying N games"},
          {"seconds", "S", "Stop after this time"},
          {"output", "FILE", "Where the best game goes"},
          {"format", "F", formats_that(takes_any_game) + "; by default the name tells"},
          {"json", "", "Print the result as one line of JSON"}} +
          output_options() + input_options_beside_parameters(),
      run_search};
}

}  // namespace ssggen::cli
