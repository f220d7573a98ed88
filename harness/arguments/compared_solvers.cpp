#include "harness/arguments/compared_solvers.hpp"

#include <span>

#include "harness/arguments/option_tables.hpp"
#include "harness/arguments/solver_setup.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

/// The arguments that hold for all solvers, and then those of each `--solver` or `--algorithm`.
std::vector<Arguments> arguments_by_solver(const Arguments& arguments) {
  const Options own_options = compared_solver_options();
  const bool has_one_pattern = arguments.texts("result").size() == 1;
  std::vector<Arguments> parts = {{.solvers = arguments.solvers}};
  if (has_one_pattern) parts[0].values["result"] = arguments.texts("result");
  std::map<std::string, std::size_t> uses;
  for (const std::string& option : arguments.order) {
    if (option == "result" ? has_one_pattern : find_named(own_options, option) == nullptr) continue;
    const std::string& value = arguments.values.at(option).at(uses[option]++);
    if (option == "solver" || option == "algorithm") parts.push_back(parts.front());
    if (option == "algorithm" || (option == "solver" && arguments.solvers.contains(value))) {
      // These two, where they were given for all, are for the commands only.
      parts.back().values.erase("result");
      parts.back().values.erase("solver-args");
    }
    parts.back().values[option].push_back(value);
  }
  return parts;
}

ComparedSolver unnamed_solver(const Arguments& own, const SolvingProgram& program,
                              Frontend& frontend) {
  own.forbid_together("solver-args", "algorithm");
  if (own.has("algorithm")) return {AlgorithmSolver(own.text("algorithm")), program};
  if (auto function = given_solver(own)) return ComparedSolver(std::move(function));
  const std::string more = join(own.texts("solver-args"), " ");
  ComparedSolver solver(OutsideSolver(own.text("solver"), own.text("result"), more));
  for (const std::string& line : solver.outside()->likely_mistakes()) frontend.warn(line);
  if (!more.empty()) solver.name += " " + more;
  return solver;
}

/// One solver may race against itself in several formats.
void name_formats_of_namesakes(std::vector<ComparedSolver>& solvers) {
  const std::vector<std::string> names = names_of(solvers);
  for (ComparedSolver& solver : solvers) {
    if (solver.conversion.format != nullptr && std::ranges::count(names, solver.name) > 1)
      solver.name += fmt::format(" ({})", solver.conversion.format->name);
  }
}

}  // namespace

std::vector<ComparedSolver> compared_solvers_from(const Arguments& arguments,
                                                  const SolvingProgram& program,
                                                  Frontend& frontend) {
  const std::vector<Arguments> parts = arguments_by_solver(arguments);
  for (const char* option : {"solver-args", "name"}) {
    if (parts.size() == 1 && parts[0].has(option))
      fail<UsageError>("--{} is for a --solver", option);
  }
  std::vector<ComparedSolver> solvers;
  for (const std::string& spec : arguments.items("algorithms")) {
    ComparedSolver& solver = solvers.emplace_back(AlgorithmSolver(spec), program);
    solver.conversion = conversion_from(parts[0], solver.solver());
  }
  for (const Arguments& own : std::span(parts).subspan(1)) {
    ComparedSolver& solver = solvers.emplace_back(unnamed_solver(own, program, frontend));
    solver.conversion = conversion_from(own, solver.solver());
    solver.has_own_options = true;
    if (own.has("name")) solver.name = trim(own.required("name"));
  }
  if (solvers.empty())
    fail<UsageError>("there is nothing to compare; give --algorithms or --solver");
  name_formats_of_namesakes(solvers);
  for (const ComparedSolver& solver : solvers) {
    if (find_named(solvers, solver.name) != &solver)
      fail<UsageError>("{} is there twice{}", quote(solver.name),
                       solver.has_own_options ? "; tell them apart with --name" : "");
  }
  return solvers;
}

}  // namespace ssggen
