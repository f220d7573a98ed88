#include "harness/arguments/solver_setup.hpp"

#include <set>

#include "harness/solvers/algorithm_solver.hpp"
#include "harness/solvers/named_files.hpp"
#include "harness/solvers/outside_solver.hpp"
#include "harness/testing/report_folders.hpp"
#include "solver/algorithms.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

/// A program of the same name on the PATH takes precedence.
bool names_an_algorithm(const std::string& spec) {
  return spec.find(' ') == std::string::npos &&
         find_named(algorithms(), split(spec, '+')[0]) != nullptr && find_on_path(spec).empty();
}

}  // namespace

std::shared_ptr<const Solver> given_solver(const Arguments& arguments) {
  const auto found = arguments.solvers.find(arguments.text("solver"));
  if (found == arguments.solvers.end()) return nullptr;
  for (const char* option : {"solver-args", "result", "score"}) {
    if (arguments.has(option))
      fail<UsageError>("--{} is for a command, and {} is a function", option,
                       quote(found->second->name()));
  }
  return found->second;
}

std::shared_ptr<const Solver> solver_from(const Arguments& arguments, Frontend& frontend,
                                          bool varies_property) {
  arguments.forbid_together("solver", "algorithm");
  arguments.forbid_together("solver-args", "algorithm");
  if (auto given = given_solver(arguments)) return given;
  const std::string& spec = arguments.required(arguments.has("algorithm") ? "algorithm" : "solver");
  if (arguments.has("algorithm") || names_an_algorithm(spec))
    return std::make_shared<AlgorithmSolver>(spec);
  auto solver = std::make_shared<OutsideSolver>(spec, arguments.text("result"),
                                                join(arguments.texts("solver-args"), " "));
  for (const std::string& line : solver->likely_mistakes()) frontend.warn(line);
  if (varies_property && !solver->is_told_the_property())
    frontend.warn(
        "the command has no {props}, but the games have different properties; unless it finds the "
        ".props beside the model, add that, or fuzz --without "
        "swapped-players,dual-question,safety");
  return solver;
}

std::shared_ptr<const Solver> fuzzed_solver_from(const Arguments& arguments, Frontend& frontend) {
  const Format* asked = format_from(arguments);
  return solver_from(arguments, frontend,
                     !arguments.has("without") && (asked == nullptr || asked->needs_props()));
}

void make_room_for_reports(BugReporter& reporter, const std::vector<fs::path>& inputs,
                           Frontend& frontend,
                           const std::function<bool(const std::string&)>& is_ours) {
  std::set<fs::path> in_use = {fs::current_path()};
  for (const fs::path& input : inputs) {
    std::error_code ignored;
    if (!input.empty()) in_use.insert(fs::weakly_canonical(input, ignored).parent_path());
  }
  reporter.room = Lazy<bool>([=, output = reporter.output, &frontend] {
    const fs::path aside = set_reports_aside(output, [&](const fs::path& report) {
      return !in_use.contains(fs::canonical(report)) && (!is_ours || is_ours(report.filename()));
    });
    if (!aside.empty())
      frontend.note(
          fmt::format("the reports of an earlier run are now in {}", display_name(aside)));
    return true;
  });
}

}  // namespace ssggen
