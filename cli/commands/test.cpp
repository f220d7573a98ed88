#include <algorithm>
#include <set>

#include "cli/inputs.hpp"
#include "cli/output_guard.hpp"
#include "cli/outputs.hpp"
#include "cli/solver_setup.hpp"
#include "harness/arguments/model_options.hpp"
#include "harness/testing/report_folders.hpp"
#include "support/text.hpp"

namespace ssggen::cli {
namespace {

namespace fs = std::filesystem;

/// A corpus has its answers, unless an option asks something else of it.
Suite suite_from(const Arguments& arguments, Console& console) {
  const Shard shard = shard_from(arguments);
  const bool asks_anew = std::ranges::any_of(
      input_options(), [&](const Option& option) { return arguments.has(option.name); });
  Suite suite = arguments.operands.size() == 1 && !asks_anew && has_answers(arguments.operands[0])
                    ? Suite::of_corpus(arguments.operands[0])
                    : Suite{input_instances(arguments, console, Claims::exact)};
  suite.keep(shard);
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
  guard.claim_reports({"junit"});
  return guard.inputs();
}

void print_outcomes(const std::vector<TestOutcome>& outcomes, bool as_json, Console& console) {
  if (as_json) {
    for (const TestOutcome& outcome : outcomes) console.print(json_line(outcome.record()));
    return;
  }
  std::vector<NamedProperty> properties;
  properties.reserve(outcomes.size());
  for (const TestOutcome& outcome : outcomes)
    properties.push_back({outcome.name, outcome.property});
  console.note(trim(property_summary(properties)));
  console.print(test_summary(outcomes));
}

Exit run_test(const Arguments& arguments, Console& console) {
  const auto solver = solver_from(arguments, console, false);
  BugReporter reporter = reporter_from(arguments, *solver);
  const TestPlan plan = test_plan_from(arguments, *solver);
  const Suite suite = suite_from(arguments, console);
  const std::vector<fs::path> inputs = guard_outputs(arguments, suite, reporter.output);
  std::optional<OutputFile> junit;
  if (arguments.has("junit")) junit.emplace(arguments.required("junit"));

  // Other shards may be writing theirs.
  std::set<std::string> own;
  for (const ModelInstance& game : suite.instances) own.insert(report_name(game.name));
  make_room_for_reports(reporter, inputs, console, [&](const std::string& name) {
    return !arguments.has("shard") || own.contains(name);
  });
  Tester tester(plan, reporter, console);
  const Batch batch = tester.run(suite);
  const Exit status = batch.status;
  const std::vector<TestOutcome>& outcomes = tester.outcomes();
  if (outcomes.empty() && status != Exit::done) return status;
  tester.shrink_failures();

  if (junit) {
    std::vector<JunitCase> cases;
    cases.reserve(outcomes.size());
    for (const TestOutcome& outcome : outcomes) cases.push_back(outcome.junit_case());
    for (const auto& [index, failure] : batch.failures) {
      cases.push_back({.name = suite.instances[index].title(),
                       .result = JunitCase::Result::skipped,
                       .message = failure.message});
    }
    (*junit << junit_report(solver->name(), cases)).commit();
  }
  print_outcomes(outcomes, arguments.has("json"), console);
  const bool all_ok = std::ranges::all_of(
      outcomes, [](const TestOutcome& outcome) { return outcome.judgement.is_ok(); });
  return std::max(status, all_ok ? Exit::done : Exit::negative_finding);
}

}  // namespace

Command test_command() {
  return {
      "test",
      "Run your solver on a corpus or on your own games, and shrink those that it fails on",
      "ssggen test smoke --solver './mysolver {model} {props}'",
      {"INPUT", "A corpus; or models, folders or CSV lists, which are solved first", 1,
       Operands::any_number},
      solver_options() +
          Options{{"format", "F",
                   "Convert the games for the solver: explicit, prism, umb, drn, jani, ggg or npz"},
                  {"model-type", "T", "Convert them to smg, mdp or dtmc"},
                  dialect_option} +
          report_options() +
          Options{{"junit", "FILE", "Write the verdicts as JUnit XML"}, json_option, shard_option} +
          input_options(),
      run_test};
}

}  // namespace ssggen::cli
