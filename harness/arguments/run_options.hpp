// How a solver is to be run and judged. Each throws UsageError for a bad value.
#pragma once

#include "harness/arguments/arguments.hpp"
#include "harness/fuzzing/fuzzer.hpp"
#include "harness/testing/tester.hpp"

namespace ssggen {

Rules rules_from(const Arguments& arguments);
/// The one that the option names for a solver; null if there is none.
const Format* format_from(const Arguments& arguments, const std::string& option = "format");
/// The one of `--dialect`, or else the solver's own, if it has one.
std::optional<Dialect> dialect_from(const Arguments& arguments, const Solver& solver);

InputConversion conversion_from(const Arguments& arguments, const Solver& solver);

BugReporter reporter_from(const Arguments& arguments, const Solver& solver);
TestPlan test_plan_from(const Arguments& arguments, const Solver& solver);
FuzzPlan fuzz_plan_from(const Arguments& arguments, const Solver& solver);

}  // namespace ssggen
