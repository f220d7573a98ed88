// How `solve` shows an answer.
#pragma once

#include "harness/commands/solve.hpp"

namespace ssggen::cli {

/// For people: a row of a table, or the only answer.
Record answer_summary(const Solved& answer, const SolveOptions& options);
std::string answer_text(const Solved& answer, const SolveOptions& options);

}  // namespace ssggen::cli
