// The games that `test` runs a solver on.
#pragma once

#include "cli/inputs.hpp"
#include "harness/judging/trial.hpp"

namespace ssggen::cli {

struct Suite {
  std::vector<KnownGame> games;
  /// Tells of the games that were left out.
  Exit status = Exit::done;
  bool is_corpus = false;
};

/// A corpus has its answers. Any other games are solved and proved first.
Suite suite_from(const Arguments& arguments, Console& console);

/// Those that the solver cannot be given, since they have choices that the model type lacks.
void leave_out_unfit(Suite& suite, const Solver& solver, const InputConversion& conversion,
                     Console& console);

}  // namespace ssggen::cli
