#pragma once

#include "harness/arguments/arguments.hpp"
#include "harness/batch/batch.hpp"
#include "support/record.hpp"

namespace ssggen {

struct ValidateResult {
  Batch batch;
  /// For each model instance that could be read: its sizes, and its findings.
  std::vector<Record> rows;
  /// The batch's, or worse if there are findings.
  Exit status = Exit::done;
};

/// Reads the models of the operands, and prints what had to be put right in each.
ValidateResult validate_inputs(const Arguments& arguments, Frontend& frontend);

}  // namespace ssggen
