#include "harness/commands/compare.hpp"

#include "harness/arguments/compared_solvers.hpp"
#include "harness/arguments/inputs.hpp"
#include "harness/arguments/model_options.hpp"
#include "harness/arguments/option_tables.hpp"
#include "harness/arguments/output_guard.hpp"
#include "harness/arguments/record_style.hpp"
#include "harness/arguments/run_options.hpp"
#include "harness/commands/game_staging.hpp"
#include "harness/comparing/artifact/artifact.hpp"
#include "harness/comparing/runs.hpp"
#include "harness/results/gaps.hpp"
#include "report/latex/folder.hpp"
#include "support/fail.hpp"
#include "support/hash.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

void require_known(const Arguments& arguments, const std::string& option,
                   std::vector<std::string> known) {
  std::ranges::sort(known);
  known.erase(std::unique(known.begin(), known.end()), known.end());
  for (const std::string& name : arguments.items(option)) {
    if (std::ranges::count(known, name) == 0) fail_unknown(option, name, known);
  }
}

/// `own` are the solvers' own metrics.
void require_known_metrics(const Arguments& arguments, std::vector<std::string> own) {
  own.insert(own.end(), measured_metrics().begin(), measured_metrics().end());
  own.emplace_back("time");
  require_known(arguments, "metric", std::move(own));
}

void require_known_features(const Arguments& arguments, const std::vector<GameOrigin>& origins) {
  std::vector<std::string> known = names_of(feature_table());
  for (const GameOrigin& origin : origins) {
    for (const auto& parameter : origin.parameters) known.push_back(parameter.first);
  }
  require_known(arguments, "feature", std::move(known));
}

/// The reports that the arguments ask for. What can fail is tried before the first run.
class ComparisonFiles {
 public:
  ComparisonFiles(const Arguments& arguments, Frontend& frontend)
      : plan{items_or(arguments, "metric", "time"),
             items_or(arguments, "feature", "unknown_states")},
        arguments_(arguments),
        frontend_(frontend) {
    if (arguments.has("baseline"))
      plan.baseline.emplace(read_results(arguments.texts("baseline")), frontend);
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
      frontend_.print(report.summary_text() + (plan.baseline ? "\n" : "") + report.baseline_text());
    } else {
      for (const std::string& caveat : report.caveats()) frontend_.note(caveat);
      if (plan.baseline) frontend_.note(trim(report.baseline_text()));
    }
    if (page_) (*page_ << report.page()).commit();
    if (arguments_.has("plots")) report.write_svg(arguments_.required("plots"));
    if (!arguments_.has("latex")) return;
    if (const auto stale = report.write_latex(arguments_.required("latex")); !stale.empty())
      frontend_.warn(fmt::format("the folder also has {} of an earlier report, such as {}",
                                 counted(stale.size(), "file"), display_name(stale[0])));
  }

  ReportPlan plan;

 private:
  static std::vector<std::string> items_or(const Arguments& arguments, const std::string& option,
                                           const std::string& otherwise) {
    return arguments.items(option).empty() ? std::vector{otherwise} : arguments.items(option);
  }

  const Arguments& arguments_;
  Frontend& frontend_;
  std::optional<OutputFile> page_;
};

CompareResult report_saved_results(const Arguments& arguments, Frontend& frontend) {
  for (const Option& option : running_options()) {
    if (arguments.has(option.name))
      fail<UsageError>("--from runs nothing, so it takes no --{}", option.name);
  }
  const RecordStyle style(arguments);
  std::vector<std::string> paths = arguments.texts("from");
  paths.insert(paths.end(), arguments.operands.begin(), arguments.operands.end());
  std::vector<RunRow> rows = read_results(paths);
  // Gaps are found first, so that rows which the options leave out do not count as missing.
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
    if (!row.run.setting.timeout) row.run.setting.timeout = frontend.timeout();
    origins.push_back(row.game.origin);
  }
  Results results(std::move(rows), frontend);
  results.gaps = std::move(gaps);
  require_known_metrics(arguments, results.metric_names());
  require_known_features(arguments, origins);
  ComparisonFiles reports(arguments, frontend);
  reports.claim_files({});
  frontend.print(style.header(RunRow().record()));
  if (results.games().empty()) return {};
  rows = results.rows();
  for (const RunRow& row : rows) frontend.print(style.line(row.record()));
  reports.write(results, style);
  return {{}, std::move(rows), std::move(results), std::move(reports.plan)};
}

/// Named after the comparison, so that the same command finds it again.
fs::path default_journal(const Arguments& arguments, const std::vector<ComparedSolver>& solvers) {
  return fmt::format("ssggen-compare-{:08x}.journal",
                     hash_text(join(arguments.operands, "\n") + join(names_of(solvers), "\n") +
                               arguments.text("shard")) >>
                         32);
}

/// The flags for limits and for reading. The properties and constants are in the artifact's lists.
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

Comparison comparison_from(const Arguments& arguments, const SolvingProgram& program,
                           Frontend& frontend) {
  constexpr std::size_t most_log_bytes_in_an_artifact = 50'000'000;
  Comparison comparison{.rules = rules_from(arguments),
                        .repeats = arguments.count("repeat", 1, 1000).value_or(1),
                        .shard = shard_from(arguments),
                        .skips_trivial = arguments.has("skip-trivial")};
  if (arguments.has("artifact")) comparison.most_log_bytes = most_log_bytes_in_an_artifact;
  comparison.rules.limits.is_cancelled = frontend.cancellation();
  comparison.solvers = compared_solvers_from(arguments, program, frontend);
  std::vector<std::string> metrics;
  for (const ComparedSolver& solver : comparison.solvers) {
    if (solver.is_function() && arguments.has("artifact"))
      fail<UsageError>(
          "--artifact cannot pack the function {}; put it in a script, and give its command",
          quote(solver.name));
    std::ranges::move(solver.metric_names(), std::back_inserter(metrics));
  }
  require_known_metrics(arguments, std::move(metrics));
  return comparison;
}

CompareResult run_comparison(const Arguments& arguments, const SolvingProgram& program,
                             Frontend& frontend) {
  const RecordStyle style(arguments);
  Comparison comparison = comparison_from(arguments, program, frontend);
  std::vector<ModelInstance> instances = input_instances(arguments, frontend);
  const std::vector<GameFiles> staged =
      stage_games(instances, arguments, false, {.is_cancelled = frontend.cancellation()});
  std::vector<GameOrigin> origins(instances.size());
  std::ranges::transform(instances, origins.begin(), origin_of_instance);
  require_known_features(arguments, origins);
  ComparisonFiles reports(arguments, frontend);
  const fs::path journal_path = arguments.has("journal")
                                    ? fs::path(arguments.required("journal"))
                                    : default_journal(arguments, comparison.solvers);
  const std::vector<fs::path> inputs = reports.claim_files(instances);
  if (arguments.has("artifact")) prepare_artifact_folder(arguments.required("artifact"), inputs);

  const Batch batch = prepare_games(instances, comparison, frontend);
  if (comparison.games.empty()) return {batch};
  Journal journal(journal_path);
  frontend.print(style.header(RunRow().record()));
  std::vector<RunRow> rows = measure_runs(comparison, journal, frontend,
                                          [&](const Record& row) { return style.line(row); });
  if (arguments.has("artifact")) {
    write_artifact({arguments.required("artifact"),
                    flags_to_repeat(arguments),
                    {reports.plan.metrics, reports.plan.features},
                    batch.failures.size()},
                   comparison, rows, journal, frontend);
  }
  Results results(rows, frontend);
  reports.write(results, style);
  if (!arguments.has("journal")) fs::remove(journal_path);
  return {batch, std::move(rows), std::move(results), std::move(reports.plan)};
}

}  // namespace

CompareResult compare_solvers(const Arguments& arguments, const SolvingProgram& program,
                              Frontend& frontend) {
  return arguments.has("from") ? report_saved_results(arguments, frontend)
                               : run_comparison(arguments, program, frontend);
}

}  // namespace ssggen
