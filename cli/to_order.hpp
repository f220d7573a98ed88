// What `generate` makes of its parameters, and what it says of --features and --like.
#pragma once

#include "cli/inputs.hpp"
#include "ssggen/generate.hpp"

namespace ssggen::cli {

/// `models` has the one of --like, if that is given.
Recipe recipe_from(const Arguments& arguments, const std::vector<ModelInstance>& models,
                   Console& console);

/// Prints asked beside got, and warns of what is missed. One of several games has a `name`, and
/// gets the warning only.
void report_features(const Recipe& recipe, const Game& game, const std::string& name,
                     Console& console);

}  // namespace ssggen::cli
