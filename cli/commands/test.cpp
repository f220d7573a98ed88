#include <algorithm>
#include <atomic>
#include <set>

#include "cli/in_order.hpp"
#include "cli/inputs.hpp"
#include "cli/output_guard.hpp"
#include "cli/solver_setup.hpp"
#include "cli/suite.hpp"
#include "harness/testing/advice.hpp"
#include "harness/testing/report_folders.hpp"
#include "support/text.hpp"

namespace ssggen::cli {
namespace {

namespace fs = std::filesystem;

/// Returns the inputs.
std::vector<fs::path> guard_outputs(const Arguments& arguments, const std::vector<KnownGame>& known,
                                    const BugReporter& reporter) {
  std::vector<ModelInstance> games;
  std::vector<fs::path> others = reporter.solver.files();
  others.push_back(fs::path(arguments.operands[0]) / identity_file);
  for (const KnownGame& game : known) {
    games.push_back(game.game);
    others.push_back(game.certificate);
    std::error_code ignored;
    if (arguments.count("shrink", 0) != 0U &&
        fs::equivalent(reporter.output / report_name(game.game.name),
                       fs::absolute(game.game.path).parent_path(), ignored))
      fail<UsageError>("a bug report could replace the input {}; give -o another folder",
                       quote(game.game.path.native()));
  }
  OutputGuard guard(arguments, games, others);
  guard.claim_reports({"junit"});
  return guard.inputs();
}

std::vector<TestOutcome> try_all(const std::vector<KnownGame>& games, const BugReporter& reporter,
                                 const InputConversion& conversion, Console& console) {
  std::vector<TestOutcome> outcomes(games.size());
  Adviser adviser([&](const std::string& text) { console.note(text); });
  InOrder<TestOutcome*> finished([&](TestOutcome* outcome) {
    adviser.see(*outcome);
    // Only a failure that is shrunk needs its output again.
    Judgement& judgement = outcome->judgement;
    if (!judgement.is_wrong() && judgement.verdict != "crash")
      judgement.process = {.seconds = judgement.process.seconds};
  });
  parallel_jobs(games.size(), [&](std::size_t index) {
    const KnownGame& known = games[index];
    outcomes[index] = {known.game.title(), known.property, known.answer,
                       try_solver(reporter.solver, known, reporter.rules, conversion)};
    console.progress("testing", finished.put(index, &outcomes[index]), games.size());
  });
  adviser.finish();
  return outcomes;
}

void shrink_failures(const std::vector<KnownGame>& games, std::vector<TestOutcome>& outcomes,
                     const BugReporter& reporter, const InputConversion& conversion,
                     std::uint64_t most, Console& console) {
  std::vector<std::size_t> failures;
  for (std::size_t index = 0; index < games.size(); ++index) {
    const Judgement& judgement = outcomes[index].judgement;
    if (judgement.is_wrong() || judgement.verdict == "crash") failures.push_back(index);
  }
  std::ranges::stable_sort(
      failures, {}, [&](std::size_t index) { return fs::file_size(games[index].game.path); });
  failures.resize(std::min<std::size_t>(failures.size(), most));
  std::atomic<std::size_t> done = 0;
  parallel_jobs(failures.size(), [&](std::size_t job) {
    TestOutcome& outcome = outcomes[failures[job]];
    console.progress("shrinking", done, failures.size());
    outcome.shrunk = reporter.report(games[failures[job]], conversion, outcome.judgement);
    ++done;
  });
}

void print_outcomes(const std::vector<TestOutcome>& outcomes, bool as_json, Console& console) {
  if (as_json) {
    for (const TestOutcome& outcome : outcomes) console.print(json_line(outcome.record()));
    return;
  }
  std::vector<NamedProperty> asked;
  asked.reserve(outcomes.size());
  for (const TestOutcome& outcome : outcomes) asked.push_back({outcome.name, outcome.property});
  console.note(trim(property_summary(asked)));
  console.print(test_summary(outcomes));
}

Exit run_test(const Arguments& arguments, Console& console) {
  const auto solver = solver_from(arguments, console, false);
  const BugReporter reporter = reporter_from(arguments, *solver, console);
  InputConversion conversion{format_from(arguments), arguments.text("model-type")};
  model_type_in(conversion.format != nullptr ? *conversion.format : formats().front(),
                conversion.model_type);
  const std::uint64_t most_shrunk = arguments.count("shrink", 0).value_or(~std::uint64_t{0});
  Suite suite = suite_from(arguments, console);
  conversion.rewrites = conversion.format != nullptr && !suite.is_corpus;
  leave_out_unfit(suite, *solver, conversion, console);
  const std::vector<KnownGame>& games = suite.games;
  if (games.empty() && suite.status != Exit::done) return suite.status;
  const std::vector<fs::path> inputs = guard_outputs(arguments, games, reporter);
  std::optional<OutputFile> junit;
  if (arguments.has("junit")) junit.emplace(arguments.required("junit"));

  std::vector<TestOutcome> outcomes = try_all(games, reporter, conversion, console);
  if (most_shrunk > 0) {
    // Other shards may be writing theirs.
    std::set<std::string> own;
    for (const KnownGame& known : games) own.insert(report_name(known.game.name));
    make_room_for_reports(reporter, inputs, console, [&](const std::string& name) {
      return !arguments.has("shard") || own.contains(name);
    });
    shrink_failures(games, outcomes, reporter, conversion, most_shrunk, console);
  }

  if (junit) {
    std::vector<JunitCase> cases;
    cases.reserve(outcomes.size());
    for (const TestOutcome& outcome : outcomes) cases.push_back(outcome.junit_case());
    (*junit << junit_report(solver->name(), cases)).commit();
  }
  print_outcomes(outcomes, arguments.has("json"), console);
  const bool all_ok = std::ranges::all_of(
      outcomes, [](const TestOutcome& outcome) { return outcome.judgement.is_ok(); });
  return std::max(suite.status, all_ok ? Exit::done : Exit::negative_finding);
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
          Options{{"format", "F", "Convert the games for the solver: explicit, prism, umb or drn"},
                  {"model-type", "T", "Convert them to smg, mdp or dtmc"}} +
          report_options() +
          Options{{"junit", "FILE", "Write the verdicts as JUnit XML"}, json_option, shard_option} +
          input_options(),
      run_test};
}

}  // namespace ssggen::cli
