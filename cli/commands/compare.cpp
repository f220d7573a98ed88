#include <atomic>

#include "cli/in_order.hpp"
#include "cli/inputs.hpp"
#include "cli/left_out.hpp"
#include "cli/output_guard.hpp"
#include "cli/record_style.hpp"
#include "cli/running.hpp"
#include "harness/comparing/journal.hpp"
#include "harness/comparing/timings.hpp"
#include "report/page.hpp"
#include "support/fail.hpp"
#include "support/hash.hpp"
#include "support/parallel.hpp"
#include "support/text.hpp"

namespace ssggen::cli {
namespace {

std::vector<ComparedSolver> solvers_from(const Arguments& arguments, Console& console) {
  std::vector<ComparedSolver> solvers;
  for (const std::string& spec : arguments.items("algorithms"))
    solvers.push_back(ComparedSolver::algorithm(spec, own_program()));
  for (const std::string& spec : arguments.texts("solver")) {
    OutsideSolver solver(spec, arguments.text("result"));
    for (const std::string& line : solver.likely_slips()) console.warn(line);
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
  std::vector<NamedProperty> asked;
  asked.reserve(comparison.games.size());
  for (const ComparedGame& game : comparison.games)
    asked.push_back({game.known.game.title(), game.known.property});
  return property_summary(asked);
}

void measure(Comparison& comparison, Journal& journal, const RecordStyle& style, Console& console) {
  const std::size_t count = comparison.solvers.size();
  comparison.measurements.resize(comparison.games.size() * count);
  console.print(style.header(run_record({}, "", {})));
  InOrder<std::string> lines([&](const std::string& text) { console.print(text); });
  std::atomic<std::size_t> resumed = 0;
  parallel_jobs(comparison.measurements.size(), [&](std::size_t index) {
    const ComparedGame& game = comparison.games[index / count];
    const ComparedSolver& solver = comparison.solvers[index % count];
    const std::string key = solver.key_of_run(game, comparison.rules);
    const std::optional<Measurement> earlier = journal.find(key);
    const Measurement& measurement = comparison.measurements[index] =
        earlier ? *earlier : solver.run(game, comparison.rules);
    earlier ? void(++resumed) : journal.add(key, measurement);
    console.progress("runs",
                     lines.put(index, style.line(run_record(game, solver.name, measurement))),
                     comparison.measurements.size());
  });
  if (resumed > 0) console.note(fmt::format("{} came from the journal", counted(resumed, "run")));
}

Exit run_compare(const Arguments& arguments, Console& console) {
  const RecordStyle style(arguments);
  Comparison comparison{{}, solvers_from(arguments, console), rules_from(arguments, console), {}};
  const std::string feature =
      arguments.has("feature") ? arguments.text("feature") : "unknown_states";
  named(feature_table(), feature, "feature");
  const auto instance = listed_inputs(arguments, console);
  std::vector<std::filesystem::path> solver_parts;
  for (const ComparedSolver& solver : comparison.solvers) {
    for (auto& file : solver.files()) solver_parts.push_back(std::move(file));
  }
  OutputGuard(arguments, instance, solver_parts).claim_reports({"html", "journal"});
  std::optional<OutputFile> page;
  if (arguments.has("html")) page.emplace(arguments.required("html"));

  // The limit is for the contenders; the answers that judge them take as long as they need.
  console.set_timeout(std::nullopt);
  std::vector<std::vector<ComparedGame>> prepared(instance.size());
  const Batch batch =
      for_each_game(instance, console, [&](std::size_t index, const ModelInstance& game) {
        prepared[index] = prepare_games(game);
        return std::string();
      });
  summarise_left_out(instance, batch, console);
  for (auto& games : prepared) {
    for (ComparedGame& game : games) {
      if (!(arguments.has("skip-trivial") && game.survey.is_decided))
        comparison.games.push_back(std::move(game));
    }
  }
  if (comparison.games.empty()) return batch.status;

  const std::filesystem::path path = arguments.has("journal")
                                         ? std::filesystem::path(arguments.required("journal"))
                                         : default_journal(arguments, comparison.solvers);
  Journal journal(path);
  measure(comparison, journal, style, console);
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
