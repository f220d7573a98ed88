#include "harness/commands/test.hpp"

#include <algorithm>
#include <set>

#include "harness/arguments/inputs.hpp"
#include "harness/arguments/model_options.hpp"
#include "harness/arguments/output_guard.hpp"
#include "harness/arguments/solver_setup.hpp"
#include "harness/commands/game_staging.hpp"
#include "harness/testing/report_folders.hpp"
#include "report/page.hpp"
#include "report/text_fitting.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

/// A corpus's listed answers count, unless an option changes how its models are read.
Suite suite_from(const Arguments& arguments, Frontend& frontend) {
  const Shard shard = shard_from(arguments);
  const bool is_corpus = arguments.operands.size() == 1 && !has_input_options(arguments) &&
                         has_answers(arguments.operands[0]);
  Suite suite = is_corpus ? Suite::of_corpus(arguments.operands[0])
                          : Suite{input_instances(arguments, frontend, {.is_exact = true})};
  suite.keep(shard);
  // An outcome has no field for the constants that tell the games of one model apart.
  for (ModelInstance& instance : suite.instances) {
    if (instance.game && !instance.constants().empty())
      instance.name += " (" + instance.constants() + ")";
  }
  return suite;
}

/// Returns the inputs.
std::vector<fs::path> guard_outputs(const Arguments& arguments, const Suite& suite,
                                    const fs::path& reports) {
  for (const ModelInstance& game : suite.instances) {
    std::error_code ignored;
    if (arguments.count("shrink", 0) != 0U &&
        fs::equivalent(reports / report_name(game.name), fs::absolute(game.path).parent_path(),
                       ignored))
      fail<UsageError>("a bug report could replace the input {}; give -o another folder",
                       quote(game.path.native()));
  }
  std::vector<fs::path> certificates(suite.known.size());
  std::ranges::transform(suite.known, certificates.begin(), &KnownGame::certificate);
  OutputGuard guard(arguments, suite.instances, certificates);
  guard.claim_reports({"junit", "html"});
  return guard.inputs();
}

std::string junit_text(const SuiteResult& result, const Suite& suite) {
  std::vector<JunitCase> cases;
  cases.reserve(result.outcomes.size());
  for (const TestOutcome& outcome : result.outcomes) cases.push_back(outcome.junit_case());
  for (const auto& [index, failure] : result.batch.failures) {
    cases.push_back({.name = suite.instances[index].title(),
                     .result = JunitCase::Result::skipped,
                     .message = failure.message});
  }
  return junit_report(result.solver, cases);
}

}  // namespace

Exit SuiteResult::status() const {
  const bool all_ok = std::ranges::all_of(
      outcomes, [](const TestOutcome& outcome) { return outcome.judgement.is_ok(); });
  return std::max(batch.status, all_ok ? Exit::done : Exit::negative_finding);
}

std::string SuiteResult::page() const {
  Page page("Test of " + shortened(solver, 120));
  page.paragraph(verdict_line(outcomes));
  if (std::vector<Record> failures = failure_records(outcomes); !failures.empty()) {
    page.heading("Failures");
    page.table(std::move(failures));
  }
  if (!batch.failures.empty()) {
    std::vector<std::string> messages;
    for (const auto& entry : batch.failures) messages.push_back(entry.second.message);
    page.heading("Left out");
    page.list(messages);
  }
  std::vector<Record> runs;
  for (const TestOutcome& outcome : outcomes) {
    std::erase_if(runs.emplace_back(outcome.record()), [](const Field& field) {
      return field.is_optional || field.name == "shrunk" || field.name == "detail";
    });
  }
  page.heading("Games");
  page.table(std::move(runs));
  return std::move(page).finish();
}

SuiteResult test_on_inputs(const Arguments& arguments, Frontend& frontend, bool keeps_bug_reports) {
  const auto solver = solver_from(arguments, frontend, false);
  std::optional<ScratchFolder> scratch;
  Arguments reporting = arguments;
  if (!keeps_bug_reports) reporting.values["output"] = {scratch.emplace().path()};
  BugReporter reporter = reporter_from(reporting, *solver);
  reporter.rules.limits.is_cancelled = frontend.cancellation();
  const TestPlan plan = test_plan_from(arguments, *solver);
  Suite suite = suite_from(arguments, frontend);
  const std::vector<GameFiles> staged = stage_games(
      suite.instances, arguments, !solver->is_command(), {.is_cancelled = frontend.cancellation()});
  const std::vector<fs::path> inputs = guard_outputs(arguments, suite, reporter.output);
  std::optional<OutputFile> junit = output_of(arguments, "junit");
  std::optional<OutputFile> page = output_of(arguments, "html");

  // Other shards may be writing their reports to the same folder.
  std::set<std::string> own;
  for (const ModelInstance& game : suite.instances) own.insert(report_name(game.name));
  make_room_for_reports(reporter, inputs, frontend, [&](const std::string& name) {
    return !arguments.has("shard") || own.contains(name);
  });
  Tester tester(plan, reporter, frontend);
  SuiteResult result{solver->name(), tester.run(suite)};
  if (tester.outcomes().empty() && result.batch.status != Exit::done) return result;
  tester.shrink_failures();
  frontend.stop_if_cancelled();
  result.outcomes = tester.outcomes();
  for (TestOutcome& outcome : result.outcomes) {
    if (outcome.shrunk && scratch) outcome.shrunk->model.clear();
  }
  if (junit) (*junit << junit_text(result, suite)).commit();
  if (page) (*page << result.page()).commit();
  return result;
}

}  // namespace ssggen
