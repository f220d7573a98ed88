// A test case is judged by its files read back, so a fault in a shape or a disguise cannot blame a
// solver.
#pragma once

#include "cases/test_case.hpp"
#include "harness/judging/judgement.hpp"

namespace ssggen {

/// Writes `game` and its side files into the folder, and reads them back.
SolverInput write_case(const cases::TestCase& test, const Format& format,
                       const std::filesystem::path& folder);

/// The run is cancelled if the case cannot be solved before the monitor's deadline.
Judgement try_case(const Solver& solver, const cases::TestCase& test, const Format& format,
                   const Rules& rules, const Monitor& monitor = {});

}  // namespace ssggen
