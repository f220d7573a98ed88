#include "cli/compared_solvers.hpp"
#include "cli/inputs.hpp"
#include "cli/output_guard.hpp"
#include "cli/record_style.hpp"
#include "cli/solver_setup.hpp"
#include "harness/arguments/model_options.hpp"
#include "harness/comparing/artifact/artifact.hpp"
#include "harness/comparing/runs.hpp"
#include "harness/results/gaps.hpp"
#include "report/latex/folder.hpp"
#include "support/fail.hpp"
#include "support/hash.hpp"
#include "support/text.hpp"

namespace ssggen::cli {
namespace {

namespace fs = std::filesystem;

constexpr const char* compare_example =
    "ssggen compare smoke --algorithms bvi,ovi --solver mine.yaml --latex paper --html times.html";

/// Those that only a comparison that runs solvers takes.
Options running_options() {
  return compared_solver_options() + rule_options() +
         Options{
             {"repeat", "N", "Run each solver N times on each game, and take the median"},
             shard_option,
             {"journal", "FILE", "Keep the finished runs here, also beyond the end"},
             {"artifact", "DIR", "Write all that it takes to repeat the comparison elsewhere"}} +
         input_options();
}

void require_known(const Arguments& arguments, const std::string& option,
                   std::vector<std::string> known) {
  std::ranges::sort(known);
  known.erase(std::unique(known.begin(), known.end()), known.end());
  for (const std::string& name : arguments.items(option)) {
    if (std::ranges::count(known, name) == 0) fail_unknown(option, name, known);
  }
}

/// `told` are the solvers' own metrics.
void require_known_metrics(const Arguments& arguments, std::vector<std::string> told) {
  told.insert(told.end(), measured_metrics().begin(), measured_metrics().end());
  told.emplace_back("time");
  require_known(arguments, "metric", std::move(told));
}

void require_known_features(const Arguments& arguments, const std::vector<GameOrigin>& origins) {
  std::vector<std::string> known = names_of(feature_table());
  for (const GameOrigin& origin : origins) {
    for (const auto& parameter : origin.parameters) known.push_back(parameter.first);
  }
  require_known(arguments, "feature", std::move(known));
}

/// The reports that the arguments ask for. What can fail is tried before the first run.
class Reports {
 public:
  Reports(const Arguments& arguments, Console& console)
      : plan{items_or(arguments, "metric", "time"),
             items_or(arguments, "feature", "unknown_states")},
        arguments_(arguments),
        console_(console) {
    if (arguments.has("baseline"))
      plan.baseline.emplace(read_results(arguments.texts("baseline")), console);
  }

  /// Returns all inputs.
  std::vector<fs::path> claim_files(const std::vector<ModelInstance>& games) {
    std::vector<fs::path> saved;
    for (const char* option : {"from", "baseline"})
      std::ranges::copy(arguments_.texts(option), std::back_inserter(saved));
    OutputGuard guard(arguments_, games, saved);
    guard.claim_reports({"html", "journal"});
    if (arguments_.has("html")) page_.emplace(arguments_.required("html"));
    if (arguments_.has("plots")) make_folder(arguments_.required("plots"));
    if (arguments_.has("latex")) prepare_latex_folder(arguments_.required("latex"));
    return guard.inputs();
  }

  void write(const Results& results, const RecordStyle& style) {
    const ComparisonReport report(results, plan);
    if (style.is_for_people()) {
      console_.print(report.summary_text() + (plan.baseline ? "\n" : "") + report.baseline_text());
    } else {
      for (const std::string& caveat : report.caveats()) console_.note(caveat);
      if (plan.baseline) console_.note(trim(report.baseline_text()));
    }
    if (page_) (*page_ << report.page()).commit();
    if (arguments_.has("plots")) report.write_svg(arguments_.required("plots"));
    if (!arguments_.has("latex")) return;
    if (const auto stale = report.write_latex(arguments_.required("latex")); !stale.empty())
      console_.warn(fmt::format("the folder also has {} of an earlier report, such as {}",
                                counted(stale.size(), "file"), display_name(stale[0])));
  }

  ReportPlan plan;

 private:
  static std::vector<std::string> items_or(const Arguments& arguments, const std::string& option,
                                           const std::string& otherwise) {
    return arguments.items(option).empty() ? std::vector{otherwise} : arguments.items(option);
  }

  const Arguments& arguments_;
  Console& console_;
  std::optional<OutputFile> page_;
};

Exit report_saved_results(const Arguments& arguments, Console& console) {
  for (const Option& option : running_options()) {
    if (arguments.has(option.name))
      fail<UsageError>("--from runs nothing, so it takes no --{}", option.name);
  }
  const RecordStyle style(arguments);
  std::vector<std::string> paths = arguments.texts("from");
  paths.insert(paths.end(), arguments.operands.begin(), arguments.operands.end());
  std::vector<RunRow> rows = read_results(paths);
  // Before rows are left out on purpose.
  std::vector<std::string> gaps = gaps_in(rows);
  gaps.push_back(missing_shards_in(rows));
  std::vector<std::string> solvers(rows.size());
  std::ranges::transform(rows, solvers.begin(), &RunRow::solver);
  require_known(arguments, "algorithms", solvers);
  const std::vector<std::string> chosen = arguments.items("algorithms");
  std::erase_if(rows, [&](const RunRow& row) {
    return (!chosen.empty() && std::ranges::count(chosen, row.solver) == 0) ||
           (arguments.has("skip-trivial") && row.game.is_trivial);
  });
  std::vector<GameOrigin> origins;
  for (RunRow& row : rows) {
    if (!row.run.setting.timeout) row.run.setting.timeout = console.timeout();
    origins.push_back(row.game.origin);
  }
  Results results(std::move(rows), console);
  results.gaps = std::move(gaps);
  require_known_metrics(arguments, results.metric_names());
  require_known_features(arguments, origins);
  Reports reports(arguments, console);
  reports.claim_files({});
  console.print(style.header(RunRow().record()));
  if (results.games().empty()) return Exit::done;
  for (const RunRow& row : results.rows()) console.print(style.line(row.record()));
  reports.write(results, style);
  return Exit::done;
}

/// Named after the comparison, so that the same command finds it again.
fs::path default_journal(const Arguments& arguments, const std::vector<ComparedSolver>& solvers) {
  return fmt::format("ssggen-compare-{:08x}.journal",
                     hash_text(join(arguments.operands, "\n") + join(names_of(solvers), "\n") +
                               arguments.text("shard")) >>
                         32);
}

/// Those of the limits and of reading. The artifact's lists have the properties and constants.
Words flags_to_repeat(const Arguments& arguments) {
  Words flags = {fmt::format("--threads={}", thread_count())};
  for (const char* option : {"timeout", "memory", "tolerance", "repeat", "input-format",
                             "max-states", "max-transitions", "max-bytes"}) {
    if (arguments.has(option))
      flags.push_back(fmt::format("--{}={}", option, arguments.text(option)));
  }
  for (const char* option : {"relative", "exact-guards"}) {
    if (arguments.has(option)) flags.push_back(fmt::format("--{}", option));
  }
  return flags;
}

Comparison comparison_from(const Arguments& arguments, Console& console) {
  constexpr std::size_t most_log_bytes_in_an_artifact = 50'000'000;
  Comparison comparison{.rules = rules_from(arguments),
                        .repeats = arguments.count("repeat", 1, 1000).value_or(1),
                        .shard = shard_from(arguments),
                        .skips_trivial = arguments.has("skip-trivial")};
  if (arguments.has("artifact")) comparison.most_log_bytes = most_log_bytes_in_an_artifact;
  comparison.solvers = compared_solvers_from(arguments, console);
  std::vector<std::string> told;
  for (const ComparedSolver& solver : comparison.solvers)
    std::ranges::move(solver.metric_names(), std::back_inserter(told));
  require_known_metrics(arguments, std::move(told));
  return comparison;
}

Exit run_comparison(const Arguments& arguments, Console& console) {
  if (arguments.operands.empty()) fail<UsageError>("INPUT is missing, as in '{}'", compare_example);
  const RecordStyle style(arguments);
  Comparison comparison = comparison_from(arguments, console);
  const auto instances = input_instances(arguments, console);
  std::vector<GameOrigin> origins(instances.size());
  std::ranges::transform(instances, origins.begin(), origin_of_instance);
  require_known_features(arguments, origins);
  Reports reports(arguments, console);
  const fs::path journal_path = arguments.has("journal")
                                    ? fs::path(arguments.required("journal"))
                                    : default_journal(arguments, comparison.solvers);
  const std::vector<fs::path> inputs = reports.claim_files(instances);
  if (arguments.has("artifact")) prepare_artifact_folder(arguments.required("artifact"), inputs);

  const Batch batch = prepare_games(instances, comparison, console);
  if (comparison.games.empty()) return batch.status;
  Journal journal(journal_path);
  console.print(style.header(RunRow().record()));
  const std::vector<RunRow> rows = measure_runs(comparison, journal, console,
                                                [&](const Record& row) { return style.line(row); });
  if (arguments.has("artifact")) {
    write_artifact({arguments.required("artifact"),
                    flags_to_repeat(arguments),
                    {reports.plan.metrics, reports.plan.features},
                    batch.failures.size()},
                   comparison, rows, journal, console);
  }
  reports.write(Results(rows, console), style);
  if (!arguments.has("journal")) fs::remove(journal_path);
  return batch.status;
}

Exit run_compare(const Arguments& arguments, Console& console) {
  return arguments.has("from") ? report_saved_results(arguments, console)
                               : run_comparison(arguments, console);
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
               "Each with its options behind +, as in bvi+topological+deflate-every=100; with "
               "--from, the solvers to show"},
              {"skip-trivial", "",
               "Leave out the games that graph analysis decides, as the paper does"},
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
