// Sorts the failures of a search into faults, and writes one report for each.
#pragma once

#include <deque>

#include "cases/structure.hpp"
#include "harness/fuzzing/fuzz_run.hpp"
#include "harness/fuzzing/suspects.hpp"

namespace ssggen {

/// Something without which a failure goes away: a structure, or a disguise in the same form.
using Need = cases::Structure;

struct SolverFault {
  /// The failure that has its report. Like the members, it is a place among the failures.
  std::size_t reported = 0;
  ShrunkFailure shrunk;
  /// False if that is reported as it was found.
  bool is_shrunk = false;
  std::vector<Need> needs;
  std::vector<std::size_t> members;
};

std::vector<FailedRun> failed_runs_in(const std::vector<FuzzRun>& failures);

class Triage {
 public:
  struct Setup {
    /// Its rules say when the time is up.
    BugReporter reporter;
    const Format* format;
    std::function<cases::TestCase(const FuzzRun&)> case_of;
    std::uint64_t most_shrunk;
    /// How long there is, if that is limited.
    std::function<std::optional<double>()> seconds_left;
  };

  explicit Triage(Setup setup) : setup_(std::move(setup)) {}

  /// Sorts the failures that have come since the last call, and fills in their causes and reports.
  void sort(std::vector<FuzzRun>& failures, const std::vector<Traits>& passed);

  const std::vector<SolverFault>& faults() const { return faults_; }

 private:
  /// A failure that has no fault yet.
  struct Open {
    std::size_t failure;
    /// With what earlier faults need taken off, if it has failed without that too.
    std::optional<cases::TestCase> stripped;
    Judgement judgement;
    /// It has been tried against so many faults. If it has the next, `is_explained` says so.
    std::size_t faults_tried = 0;
    bool is_explained = false;
  };

  bool is_time_up() const { return setup_.reporter.rules.limits.is_cancelled(); }
  /// One of each guessed group in turn, the smallest first.
  std::deque<Open> in_order(const std::vector<FuzzRun>& failures) const;
  cases::TestCase case_of(const Open& open, const std::vector<FuzzRun>& failures) const;

  /// Nothing if the case does not have what is needed.
  std::optional<Judgement> try_without(const Need& need, cases::TestCase& test,
                                       const Judgement& failure) const;
  bool goes_away(const SolverFault& fault, Open& open, const std::vector<FuzzRun>& failures) const;
  void try_against_faults(Open& open, const std::vector<FuzzRun>& failures) const;

  std::vector<Need> needs_of(const ShrunkFailure& shrunk) const;
  void shrink(const Open& open, bool has_others, std::vector<FuzzRun>& failures);
  /// For one that there was no time for.
  void guess(const Open& open, std::vector<FuzzRun>& failures);
  void report(SolverFault& fault, std::vector<FuzzRun>& failures) const;

  Setup setup_;
  std::vector<SolverFault> faults_;
  std::vector<FailureGroup> guesses_;
  /// By failure: its place among the guesses.
  std::vector<std::size_t> guess_of_;
  std::size_t sorted_count_ = 0;
  std::uint64_t shrunk_count_ = 0;
  /// By guess: how many of its failures were shrunk, and needed nothing.
  std::map<std::size_t, int> vain_shrinks_;
};

}  // namespace ssggen
