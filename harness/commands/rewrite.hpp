// `convert` and `transform`: one game in, and one out.
#pragma once

#include "corpus/transforming/transformation.hpp"
#include "harness/arguments/arguments.hpp"
#include "harness/batch/frontend.hpp"

namespace ssggen {

struct RewriteResult {
  TransformedGame made;
  /// For the head of any further file of the game.
  std::vector<std::string> comments;
  /// The files that it comes from, and those that were written.
  std::vector<std::filesystem::path> inputs;
  std::vector<std::filesystem::path> files;
};

/// The steps among the arguments, in their order.
Transformation transformation_from(const Arguments& arguments);

/// Reads the operand and applies the steps, of which `convert` has none. Writes the game if
/// `--output` is given, and prints the paths.
RewriteResult rewrite_model(const Transformation& transformation, const Arguments& arguments,
                            Frontend& frontend);

}  // namespace ssggen
