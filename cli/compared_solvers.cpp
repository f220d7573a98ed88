#include "cli/compared_solvers.hpp"

#include "cli/outputs.hpp"
#include "cli/solver_setup.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen::cli {
namespace {

/// The arguments that hold for all solvers, and then those of each `--solver`.
std::vector<Arguments> arguments_by_solver(const Arguments& arguments) {
  const Options own_options = compared_solver_options();
  const bool has_one_pattern = arguments.texts("result").size() == 1;
  std::vector<Arguments> parts(1);
  if (has_one_pattern) parts[0].values["result"] = arguments.texts("result");
  std::map<std::string, std::size_t> uses;
  for (const std::string& option : arguments.order) {
    if (option == "result" ? has_one_pattern : find_named(own_options, option) == nullptr) continue;
    if (option == "solver") parts.push_back(parts.front());
    parts.back().values[option].push_back(arguments.values.at(option).at(uses[option]++));
  }
  return parts;
}

ComparedSolver outside_solver(const Arguments& own, Console& console) {
  const std::string more = join(own.texts("solver-args"), " ");
  ComparedSolver solver(OutsideSolver(own.text("solver"), own.text("result"), more));
  for (const std::string& line : solver.outside()->likely_mistakes()) console.warn(line);
  solver.conversion = conversion_from(own, solver.solver());
  if (own.has("name")) {
    solver.name = trim(own.required("name"));
  } else if (!more.empty()) {
    solver.name += " " + more;
  }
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

Options compared_solver_options() {
  return {
      {"solver", "NAME|FILE.yaml|COMMAND",
       "An outside solver, as for 'ssggen test'; repeatable. The next five options belong to the "
       "one before them"},
      {"name", "TEXT", "Its name in the results"},
      {"solver-args", "WORDS", "Added to its command, as in --solver-args=-intervaliter"},
      {"format", "F", "Convert the games for it: explicit, prism, umb, drn, jani, ggg or npz"},
      {"model-type", "T", "Convert them to smg, mdp or dtmc"},
      dialect_option};
}

std::vector<ComparedSolver> compared_solvers_from(const Arguments& arguments, Console& console) {
  const std::vector<Arguments> parts = arguments_by_solver(arguments);
  for (const char* option : {"solver-args", "name"}) {
    if (parts.size() == 1 && parts[0].has(option))
      fail<UsageError>("--{} is for a --solver", option);
  }
  std::vector<ComparedSolver> solvers;
  for (const std::string& spec : arguments.items("algorithms")) {
    ComparedSolver& solver = solvers.emplace_back(AlgorithmSolver(spec), own_program());
    solver.conversion = conversion_from(parts[0], solver.solver());
  }
  for (std::size_t part = 1; part < parts.size(); ++part)
    solvers.push_back(outside_solver(parts[part], console));
  if (solvers.empty())
    fail<UsageError>("there is nothing to compare; give --algorithms or --solver");
  name_formats_of_namesakes(solvers);
  for (const ComparedSolver& solver : solvers) {
    if (find_named(solvers, solver.name) != &solver)
      fail<UsageError>("{} is there twice{}", quote(solver.name),
                       solver.outside() != nullptr ? "; tell them apart with --name" : "");
  }
  return solvers;
}

}  // namespace ssggen::cli
