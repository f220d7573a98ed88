// What `generate` does for --features and --like.
#pragma once

#include "cli/inputs.hpp"
#include "ssggen/generate.hpp"

namespace ssggen::cli {

/// Gives the recipe the model's features, as far as those that it has leave room for them.
void make_like(const ListedGame& model, const Arguments& arguments, Recipe& recipe,
               Console& console);

/// Moves the features of the preset as far as those of --features demand.
void put_typed_features_first(const Arguments& arguments, Recipe& recipe);

/// Prints asked beside got, and warns of what is missed. One of several games has a `name`, and
/// gets the warning only.
void report_features(const Recipe& recipe, const Game& game, const std::string& name,
                     Console& console);

}  // namespace ssggen::cli
