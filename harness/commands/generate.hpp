#pragma once

#include "harness/arguments/arguments.hpp"
#include "harness/batch/batch.hpp"

namespace ssggen {

struct GenerateResult {
  Batch batch;
  /// Game by game, each model before the files that go with it.
  std::vector<std::filesystem::path> files;
};

/// Makes games and writes them, block by block where the recipe allows. Prints the paths.
GenerateResult generate_files(const Arguments& arguments, Frontend& frontend);

}  // namespace ssggen
