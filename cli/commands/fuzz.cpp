#include <set>

#include "cli/command.hpp"
#include "cli/signals.hpp"
#include "harness/arguments/solver_setup.hpp"
#include "harness/fuzzing/fuzzer.hpp"
#include "harness/testing/advice.hpp"
#include "support/text.hpp"

namespace ssggen::cli {
namespace {

std::string list_text() {
  constexpr std::array<const char*, 4> groups = {"", "slow", "large", "huge"};
  std::vector<std::vector<std::string>> rows = {{"shape", "group", ""}};
  for (const cases::Shape& shape : cases::shapes())
    rows.push_back({std::string(shape.name), groups[static_cast<std::size_t>(shape.cost)],
                    std::string(shape.help)});
  rows.insert(rows.end(), {{"", "", ""}, {"disguise", "", ""}});
  for (const cases::Disguise& disguise : cases::disguises())
    rows.push_back({std::string(disguise.name), disguise.is_optional ? "--with" : "",
                    std::string(disguise.help)});
  return text_table(rows, {1, 2});
}

Exit run_fuzz(const Arguments& arguments, Console& console) {
  if (arguments.has("list")) {
    console.print(list_text());
    return Exit::done;
  }
  const auto solver = fuzzed_solver_from(arguments, console);
  const FuzzPlan plan = fuzz_plan_from(arguments, *solver);
  BugReporter reporter = reporter_from(arguments, *solver);
  const GentleStop stop;
  reporter.rules.limits.is_cancelled = console.cancellation();
  make_room_for_reports(reporter, solver->files(), console);
  Fuzzer fuzzer(plan, reporter);
  if (!plan.runs && !plan.seconds)
    console.note("fuzzing until Ctrl-C; --runs or --seconds sets a limit");

  Adviser adviser(*solver, console);
  std::set<std::string> kinds_seen;
  FuzzListener listener;
  listener.on_run = [&](const FuzzRun& done) {
    const Judgement& judgement = done.outcome.judgement;
    if (!judgement.is_ok() && kinds_seen.insert(judgement.kind()).second)
      console.note(fmt::format("run {}, {}: {}: {}", done.number, counted(done.states, "state"),
                               judgement.verdict, judgement.detail));
    adviser.see(done.outcome);
  };
  listener.on_failure = [&](const FuzzRun& failed) {
    if (arguments.has("json")) {
      console.print(json_line(failed.record()));
    } else if (failed.report && !plan.runs && !plan.seconds) {
      console.note(
          fmt::format("{}: {}", failed.outcome.judgement.verdict, report_text(*failed.report)));
    }
  };
  listener.on_hint = [&](const std::string& text) { console.note(text); };
  listener.on_progress = [&](const std::string& text) { console.status(text); };
  fuzzer.run(listener);
  adviser.finish();
  arguments.has("json") ? console.note(trim(fuzzer.summary())) : console.print(fuzzer.summary());
  return fuzzer.failures().empty() ? Exit::done : Exit::negative_finding;
}

}  // namespace

Command fuzz_command() {
  return {
      "fuzz",
      "Try your solver on an endless stream of tricky games, and shrink what it fails on",
      "ssggen fuzz --solver './mysolver {model} {labels} {props} {values}' --runs 400",
      {},
      solver_options() +
          Options{{"format", "F", formats_that(&Format::serves_solvers) + "; by default explicit"},
                  {"model-type", "T", "smg (the default), mdp or dtmc"},
                  dialect_option,
                  {"seed", "N", "The same seed gives the same runs (default 0)"},
                  {"runs", "N", "Stop after N runs"},
                  {"first", "N", "Start with this run of the seed (default 1)"},
                  {"seconds", "S", "Stop after this time, shrinking included"},
                  {"fail-fast", "", "Stop at the first failure"},
                  {"with", "NAME,...",
                   "Add until, thresholds, rewards or another optional disguise, which is a valid "
                   "but unusual way to write a game or its property. Any other name, and discount, "
                   "is then in every run"},
                  {"without", "NAME,...",
                   "Leave out disguises or shapes, which are the structures that the games are "
                   "built from; or the groups slow, large, huge, shapes or disguises"},
                  {"list", "", "Name the shapes and disguises"}} +
          report_options() + Options{{"json", "", "One line of JSON for each failure"}},
      run_fuzz};
}

}  // namespace ssggen::cli
