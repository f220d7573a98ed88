#pragma once

#include <atomic>
#include <set>

#include "cases/stream.hpp"
#include "harness/fuzzing/triage.hpp"
#include "support/stopwatch.hpp"

namespace ssggen {

constexpr std::uint64_t most_fuzz_runs = 1'000'000'000'000;

struct FuzzPlan {
  std::uint64_t seed = 0;
  cases::Selection selection;
  const Format* format = nullptr;
  ModelType type = ModelType::smg;
  Dialect dialect = Dialect::prism;
  std::uint64_t first_run = 1;
  /// With neither, it goes on until it is cancelled.
  std::optional<std::uint64_t> runs;
  /// The time for the search and for shrinking together.
  std::optional<double> seconds;
  bool fails_fast = false;
  /// The other faults are reported as they were found.
  std::uint64_t most_shrunk = ~std::uint64_t{0};
};

/// Only `on_progress` is called by several threads at once.
struct FuzzListener {
  /// In the order of the runs.
  std::function<void(const FuzzRun&)> on_run = [](const FuzzRun&) {};
  /// In that order too, once the failure has its fault, and that its report.
  std::function<void(const FuzzRun&)> on_failure = [](const FuzzRun&) {};
  /// Advice, as soon as there is any.
  std::function<void(const std::string&)> on_hint = [](const std::string&) {};
  std::function<void(const std::string&)> on_progress = [](const std::string&) {};
};

class Fuzzer {
 public:
  /// Throws UsageError for a selection that makes no sense. The search ends early when the
  /// reporter's rules say that it is cancelled.
  Fuzzer(FuzzPlan plan, BugReporter reporter);

  void run(const FuzzListener& listener);

  const std::vector<FuzzRun>& failures() const { return failures_; }
  const std::vector<SolverFault>& faults() const { return triage_.faults(); }

  /// For people: each fault with its report, and the count of each verdict.
  std::string summary() const;

 private:
  bool is_search_over() const;
  /// Tries the next runs in parallel.
  void search(std::uint64_t count, const FuzzListener& listener);
  cases::TestCase case_of(const FuzzRun& run) const;
  FuzzRun try_run(std::uint64_t number, const Rules& rules) const;
  void keep(FuzzRun run, const FuzzListener& listener);
  void name_disguise_of_most(const FuzzListener& listener);
  Triage::Setup triage_setup();
  void report(const FuzzListener& listener);
  std::string progress_text() const;

  FuzzPlan plan_;
  BugReporter reporter_;
  cases::Stream stream_;
  Stopwatch clock_;
  std::uint64_t next_run_ = plan_.first_run;
  /// With `fails_fast`, the first that has failed.
  std::atomic<std::uint64_t> last_run_ = ~std::uint64_t{0};
  std::atomic<std::uint64_t> run_count_ = 0;
  std::atomic<std::uint64_t> failure_count_ = 0;
  /// The longest that a run had taken when the search ended it.
  double longest_cut_off_ = 0;

  Counters verdicts_ = no_verdicts();
  std::vector<Traits> passed_;
  std::vector<FuzzRun> failures_;
  std::size_t failures_told_ = 0;
  std::set<const cases::Disguise*> disguises_named_;
  /// Those of the `run` that is under way.
  const FuzzListener* listener_ = nullptr;
  Triage triage_{triage_setup()};
};

}  // namespace ssggen
