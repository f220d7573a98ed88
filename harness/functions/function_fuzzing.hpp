#pragma once

#include "harness/arguments/arguments.hpp"
#include "harness/testing/bug_report.hpp"
#include "ssggen/testing.hpp"

namespace ssggen {

TestResult result_of(std::string name, const Judgement& judgement);

/// For a failure that stands alone.
FuzzFailure failure_of(std::string name, const BugReport& report);

/// Fuzzes for a caller in C++ or Python, with the flags of `ssggen fuzz`. Files are kept only with
/// `output`. The smallest failure comes first.
std::vector<FuzzFailure> fuzz_for_failures(const Solver& solver, Arguments arguments,
                                           const std::function<bool()>& is_cancelled = nullptr);

}  // namespace ssggen
