#include "harness/fuzzing/fuzzer.hpp"
#include "python/native/function_solver.hpp"
#include "python/native/module.hpp"
#include "support/files/scratch_folder.hpp"
#include "support/text.hpp"

namespace ssggen::python {

namespace {

/// The reported failure of a group.
struct Finding {
  FuzzRun run;
  std::size_t runs;
  Game game;
  Answer answer;
};

FuzzPlan plan_from(const Flags& flags, cases::Selection selection) {
  const Format& format = *find_named(formats(), "explicit");
  return {.seed = count_flag(flags, "seed", 0).value_or(0),
          .selection = std::move(selection),
          .format = &format,
          .type = model_type_in(format, text_flag(flags, "model-type")),
          .first_run = count_flag(flags, "first", 1, most_fuzz_runs).value_or(1),
          .runs = count_flag(flags, "runs", 1, most_fuzz_runs),
          .seconds = positive_flag(flags, "seconds"),
          .fails_fast = flags.contains("fail-fast"),
          .most_shrunk = count_flag(flags, "shrink", 0).value_or(FuzzPlan().most_shrunk)};
}

Rules rules_from(const Flags& flags) {
  Rules rules{.is_relative = flags.contains("relative"),
              .depth = depth_named(text_flag(flags, "judge"))};
  rules.limits.seconds = positive_flag(flags, "timeout").value_or(rules.limits.seconds);
  if (flags.contains("tolerance")) rules.tolerance = tolerance_from(flags.at("tolerance"));
  return rules;
}

std::vector<Finding> findings_of(const Fuzzer& fuzzer, const Rules& rules, const Monitor& monitor) {
  std::vector<Finding> findings;
  for (const FailureGroup& group : fuzzer.groups()) {
    for (const std::size_t member : group.members) {
      const FuzzRun& run = fuzzer.failures()[member];
      if (!run.report) continue;
      const ReferenceSolution reference(read_game(run.report->model), rules, monitor);
      findings.push_back({run, group.members.size(), reference.game, reference.answer()});
    }
  }
  return findings;
}

py::dict finding_fields(const Finding& finding, bool keeps_report) {
  using py::arg;
  const BugReport& report = *finding.run.report;
  const Judgement& judgement = report.judgement;
  return py::dict(
      arg("name") = finding.run.outcome.name, arg("run") = finding.run.number,
      arg("runs") = finding.runs, arg("game") = Game(finding.game),
      arg("verdict") = judgement.verdict, arg("detail") = to_text(judgement.detail),
      arg("got") = judgement.got, arg("lower") = finding.answer.lower,
      arg("upper") = finding.answer.upper, arg("traceback") = to_text(judgement.process.errors),
      arg("cause") = finding.run.cause, arg("needs") = report.needs,
      arg("report") = keeps_report ? py::object(to_path(report.model.parent_path())) : py::none());
}

py::list fuzz_function(py::handle function, const std::string& name,
                       const std::vector<std::string>& with,
                       const std::vector<std::string>& without, const Flags& flags) {
  const FuzzPlan plan = plan_from(flags, {with, without});
  const std::string output = text_flag(flags, "output");
  // Here `timeout` is for one run, and not for the call.
  const std::vector<Finding> findings = long_call({}, [=,
                                                       pointer = function.ptr()](LongCall& call) {
    const FunctionSolver solver(pointer, name, call);
    const ScratchFolder scratch;
    BugReporter reporter{solver, rules_from(flags),
                         positive_flag(flags, "shrink-seconds").value_or(default_shrink_seconds),
                         output.empty() ? scratch.path().native() : output};
    reporter.rules.limits.is_cancelled = call.monitor().is_cancelled;
    make_folder(reporter.output);
    Fuzzer fuzzer(plan, reporter);
    fuzzer.run({});
    return findings_of(fuzzer, reporter.rules, call.monitor());
  });
  py::list failures;
  for (const Finding& finding : findings) failures.append(finding_fields(finding, !output.empty()));
  return failures;
}

}  // namespace

void bind_fuzzing(py::module_& module) { module.def("fuzz", fuzz_function); }

}  // namespace ssggen::python
