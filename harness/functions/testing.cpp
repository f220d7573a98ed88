// The public functions spell their options as flags, so that the same code checks them.
#include "ssggen/testing.hpp"

#include <cmath>

#include "harness/arguments/run_options.hpp"
#include "harness/functions/callable_solver.hpp"
#include "harness/functions/function_fuzzing.hpp"
#include "sets/instances.hpp"

namespace ssggen {
namespace {

template <class Value>
void set_flag(Arguments& arguments, const std::string& name, const std::optional<Value>& value) {
  if (value) arguments.values[name] = {fmt::format("{}", *value)};
}

Arguments flags_of(const TestOptions& options) {
  Arguments arguments{.values = {{"tolerance", {fmt::format("{}", options.tolerance)}},
                                 {"judge", {options.judge}}}};
  if (options.relative) arguments.values["relative"] = {"true"};
  // The program's default would blame a function that has been left waiting in a debugger.
  constexpr double no_limit = 1e9;
  set_flag(arguments, "timeout",
           std::optional(std::min(options.timeout.value_or(no_limit), no_limit)));
  return arguments;
}

}  // namespace

TestResult test_solver(const SolverFunction& solver, const Game& game, const TestOptions& options) {
  const Rules rules = rules_from(flags_of(options));
  const Trial trial = make_trial(game, rules, rules.reference_monitor());
  return result_of("", try_solver(CallableSolver(solver), trial, rules));
}

TestReport test_solver(const SolverFunction& solver, const std::filesystem::path& games,
                       const TestOptions& options) {
  const CallableSolver callable(solver);
  const Rules rules = rules_from(flags_of(options));
  const Suite suite = has_answers(games) ? Suite::of_corpus(games) : Suite{list_games({games}, {})};
  Frontend silent;
  silent.set_timeout(rules.reference_seconds);
  Tester tester({.most_shrunk = 0}, {callable, rules, 0}, silent);
  TestReport report;
  const Batch batch = tester.run(suite);
  for (const auto& entry : batch.failures) report.left_out.push_back(entry.second.message);
  for (const TestOutcome& outcome : tester.outcomes())
    report.results.push_back(result_of(outcome.name, outcome.judgement));
  return report;
}

std::vector<FuzzFailure> fuzz_solver(const SolverFunction& solver, const FuzzOptions& options) {
  Arguments arguments = flags_of(options.judging);
  arguments.values.insert({{"seed", {std::to_string(options.seed)}},
                           {"first", {std::to_string(options.first)}},
                           {"with", options.with},
                           {"without", options.without},
                           {"model-type", {options.model_type}},
                           {"output", {options.output}}});
  if (options.fail_fast) arguments.values["fail-fast"] = {"true"};
  set_flag(arguments, "runs", options.runs);
  set_flag(arguments, "seconds", options.seconds);
  set_flag(arguments, "shrink", options.shrink);
  set_flag(arguments, "shrink-seconds", options.shrink_seconds);
  return fuzz_for_failures(CallableSolver(solver), std::move(arguments));
}

}  // namespace ssggen
