// Tries a solver on a suite, and shrinks the games that it fails on.
#pragma once

#include "harness/batch/batch.hpp"
#include "harness/testing/outcome.hpp"
#include "harness/testing/suite.hpp"

namespace ssggen {

struct TestPlan {
  InputConversion conversion;
  /// The smallest failures are taken first.
  std::uint64_t most_shrunk = ~std::uint64_t{0};
};

class Tester {
 public:
  Tester(TestPlan plan, BugReporter reporter, Frontend& frontend)
      : plan_(std::move(plan)), reporter_(std::move(reporter)), frontend_(frontend) {}

  /// A game that cannot be read, converted or solved in time is left out, and the batch has it.
  /// Throws UsageError if the solver cannot be run.
  Batch run(const Suite& suite);
  /// Writes a bug report for each wrong answer and crash, as far as the plan says.
  void shrink_failures();

  /// In the order of the suite.
  const std::vector<TestOutcome>& outcomes() const { return outcomes_; }

 private:
  /// What it takes to shrink a failure.
  struct Evidence {
    Trial trial;
    /// If the solver was given a run of the fuzzer, unconverted.
    std::optional<cases::Swarm> swarm;
    std::uintmax_t model_bytes;
  };
  struct Run {
    TestOutcome outcome;
    std::optional<Evidence> evidence;
  };

  void try_instance(const ModelInstance& instance, const KnownGame* known, std::vector<Run>& runs);
  Run try_game(const SourceGame& source, const KnownGame* known);

  TestPlan plan_;
  BugReporter reporter_;
  Frontend& frontend_;
  std::vector<TestOutcome> outcomes_;
  /// By outcome.
  std::map<std::size_t, Evidence> evidence_;
  std::atomic<std::uintmax_t> kept_model_bytes_ = 0;
};

}  // namespace ssggen
