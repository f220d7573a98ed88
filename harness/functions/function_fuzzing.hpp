#pragma once

#include "harness/arguments/arguments.hpp"
#include "harness/judging/judgement.hpp"
#include "ssggen/testing.hpp"

namespace ssggen {

TestResult result_of(std::string name, const Judgement& judgement);

/// Fuzzes a solver in this process, in C++ or Python, with the flags of `ssggen fuzz`. Files are
/// kept only with `output`. The smallest failure comes first.
std::vector<FuzzFailure> fuzz_in_process(const Solver& solver, Arguments arguments,
                                         const std::function<bool()>& is_cancelled = nullptr);

}  // namespace ssggen
