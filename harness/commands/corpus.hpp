#pragma once

#include "harness/arguments/arguments.hpp"
#include "harness/batch/batch.hpp"

namespace ssggen {

struct CorpusResult {
  Batch batch;
  /// True if the folder has every game, and so its manifest and its report.
  bool is_complete = false;
};

/// Makes the missing games of the operand's corpus, or of its shard, in the folder `--output`.
CorpusResult make_corpus(const Arguments& arguments, Frontend& frontend);

}  // namespace ssggen
