// How often a solver is started to shrink a game of about 20 states, beside plain delta debugging.
#include <atomic>

#include "bench/measure.hpp"
#include "cases/stream.hpp"
#include "harness/shrinking/cut_search.hpp"
#include "harness/solvers/outside_solver.hpp"
#include "harness/testing/bug_report.hpp"
#include "support/parallel.hpp"
#include "support/text.hpp"
#include "tests/planted/faults.hpp"

namespace ssggen::bench {
namespace {

class CountedSolver : public OutsideSolver {
 public:
  using OutsideSolver::OutsideSolver;

  Reply answer(const SolverInput& input, Depth depth, const Limits& limits) const override {
    ++starts;
    return OutsideSolver::answer(input, depth, limits);
  }

  mutable std::atomic<int> starts = 0;
};

/// A number for each failure.
struct Costs {
  void add(const CountedSolver& solver, const cases::TestCase& shrunk) {
    starts.push_back(solver.starts.exchange(0));
    states.push_back(static_cast<double>(shrunk.game.nodes.size()));
    transitions.push_back(static_cast<double>(shrunk.game.size()[2]));
  }

  void print(std::vector<std::string> cells) {
    for (std::vector<double>* numbers : {&starts, &states, &transitions}) {
      std::ranges::sort(*numbers);
      cells.push_back(fmt::format("{} ({})", (*numbers)[numbers->size() / 2],
                                  (*numbers)[numbers->size() * 9 / 10]));
    }
    print_row(cells);
  }

  std::vector<double> starts;
  std::vector<double> states;
  std::vector<double> transitions;
};

}  // namespace

void bench_shrinking() {
  constexpr int failures_per_fault = 3;
  const Format& format = named(formats(), "explicit", "format");
  const cases::Stream stream(1, {.without = {"large"}}, ModelType::smg, &format);
  const std::filesystem::path program =
      std::filesystem::path(built_program()).replace_filename("planted_solver");
  Rules rules;
  rules.limits.seconds = 2;
  Costs ours;
  Costs plain;
  for (const std::string_view fault : planted::faults) {
    const CountedSolver solver(
        fmt::format("'{}' {} {{model}} {{labels}} {{props}} {{values}}", program.native(), fault),
        "");
    const BugReporter reporter{solver, rules, default_shrink_seconds};
    for (std::uint64_t run = 49, found = 0; run < 500 && found < failures_per_fault; ++run) {
      const cases::TestCase test = stream[run].build(ModelType::smg);
      if (test.game.nodes.size() < 15 || test.game.nodes.size() > 25) continue;
      const Judgement failure = try_case(solver, test, format, reporter.rules);
      if (failure.is_ok() || failure.verdict == "timeout") continue;
      ++found;
      solver.starts = 0;
      with_threads(1, [&] { ours.add(solver, reporter.shrink(test, {}, format, failure).test); });
      const auto first_kept = [&](const std::vector<cases::TestCase>& candidates) -> std::size_t {
        return fails_alike(try_case(solver, candidates[0], format, reporter.rules), failure) ? 0
                                                                                             : 1;
      };
      CutSearch search(test, {first_kept, 1, [] { return false; }}, [](cases::TestCase&) {});
      cut_in_runs(search);
      plain.add(solver, search.best());
    }
  }
  print_head(fmt::format("Shrinking {} failures of the planted faults, on games of 15 to 25 "
                         "states: the median, and in "
                         "parentheses the 90th percentile.",
                         ours.starts.size()),
             {"Method", "Starts of the solver", "States left", "Transitions left"});
  ours.print({"ssggen, disguises included"});
  plain.print({"Every edit, until none helps"});
}

}  // namespace ssggen::bench
