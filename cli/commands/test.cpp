#include <algorithm>
#include <atomic>

#include "cli/output_guard.hpp"
#include "cli/record_style.hpp"
#include "cli/running.hpp"
#include "harness/testing/bug_report.hpp"
#include "harness/testing/outcome.hpp"
#include "support/fail.hpp"
#include "support/parallel.hpp"
#include "support/text.hpp"

namespace ssggen::cli {
namespace {

namespace fs = std::filesystem;

constexpr double default_shrink_seconds = 120;

fs::path report_folder(const Arguments& arguments, const KnownGame& failed) {
  return fs::path(arguments.has("output") ? arguments.required("output") : "ssggen-failures") /
         fit_for_a_file(failed.game.name);
}

void guard_outputs(const Arguments& arguments, const std::vector<KnownGame>& known,
                   const OutsideSolver& solver) {
  std::vector<ListedGame> games;
  std::vector<fs::path> others = solver.files();
  others.push_back(fs::path(arguments.operands[0]) / identity_file);
  for (const KnownGame& game : known) {
    games.push_back(game.game);
    others.push_back(game.certificate);
    std::error_code ignored;
    if (arguments.count("shrink", 0) != 0U &&
        fs::equivalent(report_folder(arguments, game), fs::absolute(game.game.path).parent_path(),
                       ignored))
      fail<UsageError>("a bug report could replace the input {}; give -o another folder",
                       quote(game.game.path.native()));
  }
  OutputGuard(arguments, games, others).claim_reports({"junit"});
}

void shrink_failures(std::vector<TestOutcome>& outcomes, const OutsideSolver& solver,
                     const Rules& rules, const Arguments& arguments, Console& console) {
  std::vector<TestOutcome*> failures;
  for (TestOutcome& outcome : outcomes) {
    if (outcome.judgement.verdict == "wrong" || outcome.judgement.verdict == "crash")
      failures.push_back(&outcome);
  }
  std::stable_sort(
      failures.begin(), failures.end(), [](const TestOutcome* left, const TestOutcome* right) {
        return fs::file_size(left->known.game.path) < fs::file_size(right->known.game.path);
      });
  failures.resize(std::min<std::size_t>(failures.size(),
                                        arguments.count("shrink", 0).value_or(failures.size())));
  const double seconds = arguments.positive("shrink-seconds").value_or(default_shrink_seconds);
  std::atomic<std::size_t> done = 0;
  parallel_jobs(failures.size(), [&](std::size_t index) {
    TestOutcome& outcome = *failures[index];
    console.progress("shrinking", done, failures.size());
    const ShrunkFailure shrunk = write_bug_report(solver, outcome.known, outcome.judgement, rules,
                                                  seconds, report_folder(arguments, outcome.known));
    outcome.shrunk = shrunk.model;
    outcome.shrunk_states = shrunk.states;
    ++done;
  });
}

Exit run(const Arguments& arguments, Console& console) {
  const OutsideSolver solver(arguments.required("solver"), arguments.text("result"));
  const Rules rules = rules_from(arguments, console);
  const Shard shard = shard_from(arguments);
  // Checked now, so that a slip does not cost all the runs.
  arguments.count("shrink", 0);
  arguments.positive("shrink-seconds");
  std::vector<KnownGame> known = read_manifest(arguments.operands[0]);
  guard_outputs(arguments, known, solver);
  std::optional<OutputFile> junit;
  if (arguments.has("junit")) junit.emplace(arguments.required("junit"));

  std::vector<TestOutcome> outcomes;
  std::size_t listed = 0;
  for (KnownGame& game : known) {
    if (shard.holds(listed++)) outcomes.push_back({std::move(game)});
  }
  std::atomic<std::size_t> done = 0;
  parallel_jobs(outcomes.size(), [&](std::size_t index) {
    Judgement& judgement = outcomes[index].judgement =
        solver.run(outcomes[index].known.game, outcomes[index].known.answer, rules);
    // Only a failure's output is wanted again.
    if (judgement.verdict != "wrong" && judgement.verdict != "crash")
      judgement.process = {.seconds = judgement.process.seconds};
    console.progress("testing", ++done, outcomes.size());
  });
  shrink_failures(outcomes, solver, rules, arguments, console);

  if (junit) {
    std::vector<JunitCase> cases;
    cases.reserve(outcomes.size());
    for (const TestOutcome& outcome : outcomes) cases.push_back(outcome.junit_case());
    (*junit << junit_report(solver.name(), cases)).commit();
  }
  if (arguments.has("json")) {
    for (const TestOutcome& outcome : outcomes) console.print(json_line(outcome.record()));
  } else {
    std::vector<NamedProperty> asked;
    asked.reserve(outcomes.size());
    for (const TestOutcome& outcome : outcomes)
      asked.push_back({outcome.known.game.name, outcome.known.property});
    console.note(trim(property_summary(asked)));
    console.print(test_summary(outcomes));
  }
  const bool all_ok = std::all_of(outcomes.begin(), outcomes.end(), [](const TestOutcome& outcome) {
    return outcome.judgement.is_ok();
  });
  return all_ok ? Exit::done : Exit::negative_finding;
}

}  // namespace

Command test_command() {
  return {"test",
          "Run your solver on a corpus, and shrink the games that it fails on",
          "ssggen test smoke --solver './mysolver {model} {props}'",
          {"DIR", "A corpus", 1, 1},
          Options{{"solver", "NAME|FILE.yaml|COMMAND",
                   join(names_of(solver_files()), ", ") +
                       ", a file, or a command with {model} and {props}"}} +
              rule_options() +
              Options{{"output", "DIR", "Where bug reports go (default ssggen-failures)"},
                      {"shrink", "K", "Shrink only the K smallest failures; 0 for none"},
                      {"shrink-seconds", "SECONDS", "Time for shrinking one failure (default 120)"},
                      {"junit", "FILE", "Write the verdicts as JUnit XML"},
                      json_option,
                      shard_option},
          run};
}

}  // namespace ssggen::cli
