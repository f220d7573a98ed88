
#include "cli/inputs.hpp"
#include "cli/output_guard.hpp"
#include "cli/record_style.hpp"
#include "cli/solver_setup.hpp"
#include "harness/comparing/runs.hpp"
#include "harness/comparing/timings.hpp"
#include "report/page.hpp"
#include "support/fail.hpp"
#include "support/hash.hpp"
#include "support/text.hpp"

namespace ssggen::cli {
namespace {

std::vector<ComparedSolver> solvers_from(const Arguments& arguments, Console& console) {
  std::vector<ComparedSolver> solvers;
  for (const std::string& spec : arguments.items("algorithms"))
    solvers.push_back(ComparedSolver::algorithm(spec, own_program()));
  for (const std::string& spec : arguments.texts("solver")) {
    OutsideSolver solver(spec, arguments.text("result"));
    for (const std::string& line : solver.likely_mistakes()) console.warn(line);
    solvers.emplace_back(std::move(solver));
  }
  if (solvers.empty())
    fail<UsageError>("there is nothing to compare; give --algorithms or --solver");
  for (const ComparedSolver& solver : solvers) {
    if (find_named(solvers, solver.name) != &solver)
      fail<UsageError>("{} is there twice", quote(solver.name));
  }
  return solvers;
}

/// Named after the comparison, so that the same command finds it again.
std::filesystem::path default_journal(const Arguments& arguments,
                                      const std::vector<ComparedSolver>& solvers) {
  return fmt::format(
      "ssggen-compare-{:08x}.journal",
      hash_text(join(arguments.operands, "\n") + join(names_of(solvers), "\n")) >> 32);
}

std::string properties_text(const Comparison& comparison) {
  std::vector<NamedProperty> properties;
  properties.reserve(comparison.games.size());
  for (const ComparedGame& game : comparison.games)
    properties.push_back({game.instance.title(), game.property});
  return property_summary(properties);
}

Exit run_compare(const Arguments& arguments, Console& console) {
  const RecordStyle style(arguments);
  Comparison comparison{{}, solvers_from(arguments, console), rules_from(arguments), {}};
  const std::string feature =
      arguments.has("feature") ? arguments.text("feature") : "unknown_states";
  named(feature_table(), feature, "feature");
  const auto instances = input_instances(arguments, console);
  OutputGuard(arguments, instances).claim_reports({"html", "journal"});
  std::optional<OutputFile> page;
  if (arguments.has("html")) page.emplace(arguments.required("html"));

  const Batch batch = prepare_games(instances, comparison, console);
  if (arguments.has("skip-trivial"))
    std::erase_if(comparison.games,
                  [](const ComparedGame& game) { return game.survey.is_decided; });
  if (comparison.games.empty()) return batch.status;

  const std::filesystem::path path = arguments.has("journal")
                                         ? std::filesystem::path(arguments.required("journal"))
                                         : default_journal(arguments, comparison.solvers);
  Journal journal(path);
  console.print(style.header(run_record({}, "", {})));
  measure_runs(comparison, journal, console, [&](const Record& run) { return style.line(run); });
  const Timings timings = timings_of(comparison, feature);
  if (style.is_for_people())
    console.print(properties_text(comparison) + "\n" + record_table(timings.summary));
  const ComparisonFigures figures = comparison_figures(timings);
  if (page) (*page << comparison_page(timings, figures)).commit();
  if (arguments.has("plots")) {
    for (const auto* group : {&figures.cacti, &figures.scatters, &figures.by_feature})
      write_figures(*group, arguments.required("plots"));
  }
  if (!arguments.has("journal")) std::filesystem::remove(path);
  return batch.status;
}

}  // namespace

Command compare_command() {
  return {"compare",
          "Time algorithms and outside solvers on sets of games",
          "ssggen compare smoke --algorithms bvi,ovi,bvi+gauss-seidel --html times.html",
          several_inputs(),
          Options{{"algorithms", "A,B,...",
                   "Each with its options behind +, as in bvi+topological+deflate-every=100"},
                  {"solver", "NAME|FILE.yaml|COMMAND",
                   "An outside solver, as for 'ssggen test'; repeatable"}} +
              rule_options() +
              Options{json_option,
                      csv_option,
                      {"html", "FILE", "Write a report with plots, as one page"},
                      {"plots", "DIR", "Write each plot as SVG"},
                      {"feature", "KEY",
                       "The feature to plot the times against (default unknown_states)"},
                      {"skip-trivial", "",
                       "Leave out the games that graph analysis decides, as the paper does"},
                      {"journal", "FILE", "Keep the finished runs here, also beyond the end"}} +
              input_options(),
          run_compare};
}

}  // namespace ssggen::cli
