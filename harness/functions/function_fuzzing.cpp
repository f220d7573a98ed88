#include "harness/functions/function_fuzzing.hpp"

#include <algorithm>

#include "harness/arguments/run_options.hpp"
#include "support/files/output_file.hpp"

namespace ssggen {

TestResult result_of(std::string name, const Judgement& judgement) {
  return {std::move(name), judgement.verdict,      judgement.detail,
          judgement.got,   judgement.answer.lower, judgement.answer.upper};
}

FuzzFailure failure_of(std::string name, const BugReport& report) {
  return {.game = report.game,
          .result = result_of(std::move(name), report.judgement),
          .run = 0,
          .runs = 1,
          .needs = report.needs,
          .error = report.judgement.process.errors,
          .report = report.model.parent_path()};
}

std::vector<FuzzFailure> fuzz_for_failures(const Solver& solver, Arguments arguments,
                                           const std::function<bool()>& is_cancelled) {
  if (!arguments.has("runs") && !arguments.has("seconds")) arguments.values["runs"] = {"400"};
  const FuzzPlan plan = fuzz_plan_from(arguments, solver);
  std::optional<ScratchFolder> scratch;
  if (arguments.text("output").empty()) arguments.values["output"] = {scratch.emplace().path()};
  make_folder(arguments.text("output"));
  BugReporter reporter = reporter_from(arguments, solver);
  if (is_cancelled) reporter.rules.limits.is_cancelled = is_cancelled;

  Fuzzer fuzzer(plan, reporter);
  fuzzer.run({});
  std::vector<FuzzFailure> failures;
  for (const SolverFault& fault : fuzzer.faults()) {
    const FuzzRun& run = fuzzer.failures()[fault.reported];
    FuzzFailure& failure = failures.emplace_back(failure_of(run.outcome.name, run.report.value()));
    failure.run = run.number;
    failure.runs = fault.members.size();
    failure.cause = run.cause;
    if (scratch) failure.report.clear();
  }
  std::ranges::stable_sort(failures, {},
                           [](const FuzzFailure& failure) { return failure.game.state_count(); });
  return failures;
}

}  // namespace ssggen
