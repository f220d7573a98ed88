#include "cli/solver_setup.hpp"

#include <set>

#include "harness/solvers/algorithm_solver.hpp"
#include "harness/solvers/named_files.hpp"
#include "harness/solvers/outside_solver.hpp"
#include "harness/testing/report_folders.hpp"
#include "solver/algorithms.hpp"
#include "support/text.hpp"

namespace ssggen::cli {
namespace {

namespace fs = std::filesystem;

/// A program of that name wins, as it always has.
bool names_an_algorithm(const std::string& spec) {
  return spec.find(' ') == std::string::npos &&
         find_named(algorithms(), split(spec, '+')[0]) != nullptr && find_on_path(spec).empty();
}

}  // namespace

const Options& rule_options() {
  static const Options options = {
      {"result", "REGEX", "Where the value is in the solver's output; by default its last number"},
      {"tolerance", "E", "How far from the value a result may be (default 1e-6)"},
      {"relative", "", "Take the tolerance as a share of the value"},
      {"memory", "BYTES",
       "Memory limit of each run, such as 500M (default 4G); --timeout defaults to 60"},
  };
  return options;
}

Options solver_options() {
  return Options{
             {"solver", "NAME|FILE.yaml|COMMAND",
              join(names_of(solver_files()), ", ") + ", a file, or a command with {model}, {props} "
                                                     "and perhaps {values} or {certificate}"},
             {"solver-args", "WORDS",
              "Added to the solver's command, as in --solver-args=-politer"},
             {"algorithm", "A",
              "One of ssggen's own in place of a solver, as in bvi+gauss-seidel"}} +
         rule_options() +
         Options{{"judge", "PART",
                  "How far to judge an answer: result, values or strategy (the default)"}};
}

Options report_options() {
  return {{"output", "DIR", "Where bug reports go (default ssggen-failures)"},
          {"shrink", "K", "Shrink only the K smallest failures; 0 for none"},
          {"shrink-seconds", "SECONDS", "Time for shrinking one failure (default 120)"}};
}

std::unique_ptr<Solver> solver_from(const Arguments& arguments, Console& console,
                                    bool varies_property) {
  arguments.forbid_together("solver", "algorithm");
  arguments.forbid_together("solver-args", "algorithm");
  const std::string& spec = arguments.required(arguments.has("algorithm") ? "algorithm" : "solver");
  if (arguments.has("algorithm") || names_an_algorithm(spec))
    return std::make_unique<AlgorithmSolver>(spec);
  auto solver = std::make_unique<OutsideSolver>(spec, arguments.text("result"),
                                                join(arguments.texts("solver-args"), " "));
  for (const std::string& line : solver->likely_mistakes()) console.warn(line);
  if (varies_property && !solver->is_told_the_property())
    console.warn(
        "the command has no {props}, but the games have different properties; unless it finds the "
        ".props beside the model, add that, or fuzz --without "
        "swapped-players,dual-question,safety");
  return solver;
}

void make_room_for_reports(BugReporter& reporter, const std::vector<fs::path>& inputs,
                           Console& console,
                           const std::function<bool(const std::string&)>& is_ours) {
  std::set<fs::path> in_use = {fs::current_path()};
  for (const fs::path& input : inputs) {
    std::error_code ignored;
    if (!input.empty()) in_use.insert(fs::weakly_canonical(input, ignored).parent_path());
  }
  reporter.room = Lazy<bool>([=, output = reporter.output, &console] {
    const fs::path aside = set_reports_aside(output, [&](const fs::path& report) {
      return !in_use.contains(fs::canonical(report)) && (!is_ours || is_ours(report.filename()));
    });
    if (!aside.empty())
      console.note(fmt::format("the reports of an earlier run are now in {}", display_name(aside)));
    return true;
  });
}

}  // namespace ssggen::cli
